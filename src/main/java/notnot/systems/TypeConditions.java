package notnot.systems;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import notnot.kernel.Condition;
import notnot.kernel.Conversion;
import notnot.kernel.CubeClass;
import org.jspecify.annotations.Nullable;

/** Reads the side conditions of the pure type systems. */
final class TypeConditions {
    private static final Pattern CONVERTIBLE = Pattern.compile("\\s*(\\S+?)\\s*=_?(?:β|beta)\\s*(\\S+)\\s*");
    private static final Pattern CLASSIFIED = Pattern.compile("\\s*(\\S+) is a (constructor|kind)\\s*");

    private TypeConditions() {}

    /** Null if the text is none of them. */
    static @Nullable Condition read(String text, ConditionText rule) {
        Matcher convertible = CONVERTIBLE.matcher(text);
        if (convertible.matches()) {
            return new Conversion.Convertible(
                    text, rule.letter(convertible.group(1)), rule.letter(convertible.group(2)));
        }
        Matcher classified = CLASSIFIED.matcher(text);
        if (classified.matches()) {
            CubeClass wanted = CubeClass.valueOf(classified.group(2).toUpperCase(Locale.ROOT));
            return new CubeClass.Required(text, rule.letter(classified.group(1)), wanted);
        }
        return null;
    }
}
