package notnot.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import notnot.kernel.ProofSystem;
import notnot.syntax.Zone;
import notnot.text.JsonValue;
import notnot.text.Words;

/** What a system asks of a step beyond what its rules print: how its contexts behave, and which letters are narrowed. */
public final class Legend {
    private Legend() {}

    /** None for a lone context that is a plain set or list, which is what a reader expects. */
    public static List<String> lines(ProofSystem system) {
        JsonValue file = system.description().definition();
        List<String> lines = new ArrayList<>();
        for (JsonValue written : file.fields("contexts").values()) {
            if (system.notation().sortOf(written.texts("letters").get(0)) instanceof Zone zone
                    && (file.fields("contexts").size() > 1 || !isPlain(zone))) {
                lines.add(letters(written) + ": " + describe(zone));
            }
        }
        file.fields("syntax").forEach((name, written) -> {
            if (written.find("within").isPresent()) {
                List<String> members = new ArrayList<>(written.flag("names") ? List.of("a name") : List.of());
                members.addAll(written.texts("forms"));
                lines.add(letters(written) + ": " + Words.a(name) + ", that is " + String.join(" | ", members));
            }
        });
        return lines;
    }

    private static boolean isPlain(Zone zone) {
        return zone.kind() != Zone.Kind.MULTISET && !zone.distinct() && zone.atMost() == Zone.UNBOUNDED;
    }

    private static String describe(Zone zone) {
        return "a " + zone.kind().name().toLowerCase(Locale.ROOT)
                + (zone.atMost() == Zone.UNBOUNDED
                        ? ""
                        : " of at most "
                                + Words.count(zone.atMost(), zone.entries().name()))
                + (zone.distinct() ? " that declares no name twice" : "");
    }

    private static String letters(JsonValue written) {
        return String.join(", ", written.texts("letters"));
    }
}
