package notnot.formats.json;

import static notnot.text.JsonText.quote;

import java.util.Map;
import java.util.stream.Collectors;
import notnot.kernel.ProofSystem;
import notnot.syntax.Judgment;
import notnot.text.JsonText;
import org.jspecify.annotations.Nullable;

/** Writes a file that has only a goal. */
public final class GoalWriter {
    private GoalWriter() {}

    public static String text(ProofSystem system, Judgment goal, @Nullable String title) {
        Definitions definitions = new Definitions(system);
        definitions.add(goal);
        String judgment = definitions.printer().text(goal);
        Map<String, String> named = definitions.texts();
        String define = named.entrySet().stream()
                .map(name -> quote(name.getKey()) + ": " + quote(name.getValue()))
                .collect(Collectors.joining(",\n    ", ",\n  \"define\": {\n    ", "\n  }"));
        return "{\n  \"system\": " + JsonText.line(system.description().reference())
                + (title == null ? "" : ",\n  \"title\": " + quote(title))
                + (named.isEmpty() ? "" : define)
                + ",\n  \"goal\": " + quote(judgment) + "\n}\n";
    }
}
