package notnot.translate.programs;

import java.util.List;
import notnot.translate.Translation;

/** The transformations of simply typed programs. */
public final class ProgramTranslations {
    public static final List<Translation> ALL = List.of();

    private ProgramTranslations() {}
}
