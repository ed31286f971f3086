package notnot.derive.types;

import java.util.Locale;
import notnot.kernel.Inference;

/** The seven rules of a pure type system. */
public enum TypingRule {
    AXIOM("A"),
    START("S"),
    WEAKENING("W"),
    PRODUCT("prod("),
    APPLICATION("app("),
    ABSTRACTION("abs("),
    CONVERSION("β");

    private final String title = name().toLowerCase(Locale.ROOT);
    private final String inFigure5;

    TypingRule(String inFigure5) {
        this.inFigure5 = inFigure5;
    }

    /** The rule of a checked step; a rule of Figure 5 counts as the one that it is a case of. */
    public static TypingRule of(Inference step) {
        for (TypingRule rule : values()) {
            if (step.name().equals(rule.title) || step.name().startsWith(rule.inFigure5)) {
                return rule;
            }
        }
        throw new IllegalArgumentException(step.name());
    }

    String title() {
        return title;
    }
}
