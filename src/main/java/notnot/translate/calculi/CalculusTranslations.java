package notnot.translate.calculi;

import java.util.List;
import java.util.function.Function;
import notnot.kernel.Checked;
import notnot.translate.Translation;
import notnot.translate.Translation.Listing;
import notnot.translate.calculi.DoubleBarrelled.Jump;

/** The typed translations of the other papers' calculi. */
public final class CalculusTranslations {
    private static final String BERDINE = "Berdine, O'Hearn, Reddy and Thielecke 2001, section ";

    public static final List<Translation> ALL = List.of(
            doubleBarrelled("here-go-static", "3", Jump.STATIC),
            doubleBarrelled("here-go-dynamic", "4", Jump.DYNAMIC),
            doubleBarrelled("here-go-return", "5", Jump.RETURN),
            doubleBarrelled("landin-ji", "5.2", Jump.RETURN),
            of("cps", "catch-throw", "stlc", "Kameyama 2001, section 6.2", source -> new CatchThrow(source)),
            of("call-return", "untyped", "dill", BERDINE + "3", source -> new LinearContinuations(source, false)),
            of("exceptions", "untyped", "dill", BERDINE + "4", source -> new LinearContinuations(source, true)));

    private CalculusTranslations() {}

    private static Translation doubleBarrelled(String from, String section, Jump jump) {
        String source = "Thielecke 2001, section " + section;
        return of("double-barrelled", from, "system-f", source, checked -> new DoubleBarrelled(checked, jump));
    }

    private static Translation of(
            String name, String from, String to, String source, Function<Checked, Transform> transform) {
        return new Translation(
                name,
                from + " → " + to,
                source,
                Listing.BY_DEFAULT,
                system -> system.isBuiltIn() && system.name().equals(from),
                checked -> transform.apply(checked).derivation());
    }
}
