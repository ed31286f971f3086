package notnot.translate.types;

import java.util.List;
import notnot.translate.Translation;

/** The translations of the pure type systems. */
public final class TypeTranslations {
    public static final List<Translation> ALL = List.of();

    private TypeTranslations() {}
}
