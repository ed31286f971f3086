package notnot.translate.calculi;

import java.util.List;
import notnot.translate.Translation;

/** The typed translations of the other papers' calculi. */
public final class CalculusTranslations {
    public static final List<Translation> ALL = List.of();

    private CalculusTranslations() {}
}
