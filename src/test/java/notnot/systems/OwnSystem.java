package notnot.systems;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import notnot.kernel.ProofSystem;
import notnot.text.JsonText;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;

/** Loads users' systems from text. */
public final class OwnSystem {
    static final String RULE = "r";

    private OwnSystem() {}

    /** The keys of a small notation whose one context is of this kind. */
    public static String sequents(String kind, String more) {
        return """
                "syntax": {
                  "formula": {"letters": ["A", "B", "C"], "names": true, "forms": [
                    {"form": "A ⊗ B", "precedence": 40}, {"form": "A ⊸ B", "precedence": 20}, {"form": "□A", "precedence": 50}]},
                  "modal": {"within": "formula", "letters": ["M"], "forms": ["□A"]}},
                "contexts": {"context": {"letters": ["Γ", "Δ", "Σ"], "of": "formula", "kind": "%s"%s}},
                "judgments": ["Γ ⊢ A"]
                """.formatted(kind, more);
    }

    static ProofSystem load(String json) {
        JsonValue file = JsonTokens.parse(new Source("own.json", json));
        return SystemFile.loadOwn(file, Path.of("own.json"), new JsonValue.Text(file.place(), "./own.json"));
    }

    /** The notation's keys with one rule, which is written as a step of {@link NearMisses}, then its "if"s. */
    public static ProofSystem of(String notation, String rule) {
        List<String> parts = List.of(rule.split(" if ", -1));
        return load("{%s, \"rules\": [{\"name\": \"%s\", \"premises\": %s, \"conclusion\": %s, \"if\": %s}]}"
                .formatted(
                        notation,
                        RULE,
                        array(NearMisses.premises(parts.get(0))),
                        JsonText.quote(NearMisses.conclusion(parts.get(0))),
                        array(parts.subList(1, parts.size()))));
    }

    /** Each line of the table is a step, unless it starts with "rule" and gives the rule for the steps below it. */
    static void judge(String notation, String table) {
        ProofSystem system = null;
        for (String line : table.lines().map(String::strip).toList()) {
            if (line.startsWith("rule ")) {
                system = of(notation, line.substring("rule ".length()));
            } else if (line.startsWith("wrong ")) {
                NearMisses.reject(system, RULE, line.substring("wrong ".length()));
            } else {
                NearMisses.judge(system, RULE, line);
            }
        }
    }

    private static String array(List<String> texts) {
        return texts.stream().map(JsonText::quote).collect(Collectors.joining(", ", "[", "]"));
    }
}
