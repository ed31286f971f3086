package notnot.catalog;

import java.util.List;
import java.util.stream.Stream;
import notnot.kernel.ProofSystem;
import notnot.systems.Systems;
import notnot.text.Unreadable;
import notnot.text.Words;
import notnot.translate.Translation;
import notnot.translate.calculi.CalculusTranslations;
import notnot.translate.logic.LogicTranslations;
import notnot.translate.programs.ProgramTranslations;
import notnot.translate.types.TypeTranslations;

/** Every translation. */
public final class Translations {
    private static final List<Translation> ALL = Stream.of(
                    LogicTranslations.ALL, TypeTranslations.ALL, ProgramTranslations.ALL, CalculusTranslations.ALL)
            .flatMap(List::stream)
            .toList();

    private Translations() {}

    public static List<Translation> all() {
        return ALL;
    }

    public static List<Translation> from(ProofSystem system) {
        return ALL.stream()
                .filter(translation -> translation.accepts().test(system))
                .toList();
    }

    /** The name as the catalog spells it. */
    public static String known(String name) {
        List<String> names = names(ALL);
        return names.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new Unreadable(Words.unknown("translation", name, names)));
    }

    public static Translation find(String name, ProofSystem system) {
        String known = known(name);
        List<Translation> applicable = from(system);
        return applicable.stream()
                .filter(translation -> translation.name().equals(known))
                .findFirst()
                .orElseThrow(() -> new Unreadable(known + " does not translate " + system.name() + "; "
                        + (applicable.isEmpty() ? "no translation does" : "try " + Words.or(names(applicable)))));
    }

    /** Whether it takes a derivation in nk, but none in nj. */
    public static boolean isClassical(String name) {
        return takes(name, Systems.named("nk")) && !takes(name, Systems.named("nj"));
    }

    private static boolean takes(String name, ProofSystem system) {
        return names(from(system)).contains(known(name));
    }

    private static List<String> names(List<Translation> translations) {
        return translations.stream().map(Translation::name).distinct().toList();
    }
}
