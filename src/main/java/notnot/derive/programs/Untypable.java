package notnot.derive.programs;

import java.util.List;
import notnot.derive.Answer;

/** A term is shown not to have the type that was asked for. */
final class Untypable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Answer.Impossible answer;

    Untypable(String reason, List<String> evidence) {
        super(reason, null, false, false);
        this.answer = new Answer.Impossible(reason, evidence);
    }

    Answer.Impossible answer() {
        return answer;
    }
}
