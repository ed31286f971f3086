package notnot.derive.programs;

import java.util.List;
import notnot.derive.Answer;

/** A term is shown not to have the type that was asked for. */
final class Untypable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Answer.Impossible answer;

    Untypable(String reason, List<String> evidence) {
        this(new Answer.Impossible(reason, evidence));
    }

    private Untypable(Answer.Impossible answer) {
        super(answer.reason(), null, false, false);
        this.answer = answer;
    }

    /** The same, said of the hole at this offset. */
    Untypable at(int offset) {
        return new Untypable(
                new Answer.Impossible("this hole cannot be filled: " + answer.reason(), answer.evidence(), offset));
    }

    Answer.Impossible answer() {
        return answer;
    }
}
