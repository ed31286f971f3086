package notnot.formats.json;

import java.util.List;
import notnot.text.JsonTokens;
import notnot.text.Words;

/** What people mean by the keys that they guess. */
final class KeyAdvice {
    private KeyAdvice() {}

    static String inFile(String key, List<String> known) {
        return switch (JsonTokens.plainKey(key)) {
            case "rule", "conclusion", "premises", "proof", "tree", "root" ->
                unknown(key, "the last step goes under \"derivation\"");
            case "logic", "calculus" -> unknown(key, "did you mean \"system\"?");
            default -> Words.unknown("key", key, known);
        };
    }

    static String inStep(String key, List<String> known) {
        return switch (JsonTokens.plainKey(key)) {
            case "formula", "sequent", "judgment", "judgement", "goal" -> unknown(key, "did you mean \"conclusion\"?");
            case "children", "from", "subproofs", "above" -> unknown(key, "did you mean \"premises\"?");
            case "discharge", "discharges" -> unknown(key, "give the step and its hypothesis the same \"label\"");
            case "context", "hypotheses", "assumptions" ->
                unknown(key, "hypotheses go in the \"conclusion\", as in \"A, B ⊢ C\"");
            default -> Words.unknown("key", key, known);
        };
    }

    private static String unknown(String key, String advice) {
        return "unknown key " + Words.quote(key) + "; " + advice;
    }
}
