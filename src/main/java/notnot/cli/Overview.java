package notnot.cli;

import static notnot.text.JsonText.quote;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import notnot.catalog.Translations;
import notnot.limits.Limit;
import notnot.systems.Systems;
import notnot.text.Words;

/** What {@code rules} lists when no system is named. */
final class Overview {
    private Overview() {}

    static String text() {
        List<List<String>> limits = Stream.of(Limit.values())
                .map(limit -> List.of(limit.flag(), Words.grouped(limit.value()) + " " + limit.unit()))
                .toList();
        return "Systems (`notnot rules NAME` shows the rules)\n" + Columns.text(systems(), "  ", "lll")
                + "\nTranslations (`notnot translate FILE --with NAME`)\n" + Columns.text(translations(), "  ", "lll")
                + "\nLimits (`--limit NAME=N` changes one)\n" + Columns.text(limits, "  ", "ll");
    }

    static String json() {
        String limits = Stream.of(Limit.values())
                .map(limit -> quote(limit.flag()) + ":" + limit.value())
                .collect(Collectors.joining(",", "{", "}"));
        return "{\"systems\":" + objects(systems(), List.of("name", "title", "source"))
                + ",\"translations\":" + objects(translations(), List.of("name", "systems", "source"))
                + ",\"limits\":" + limits + "}\n";
    }

    private static List<List<String>> systems() {
        return Systems.names().stream()
                .map(name -> Systems.named(name).description())
                .map(about -> List.of(about.name(), about.title(), about.source()))
                .toList();
    }

    private static List<List<String>> translations() {
        return Translations.all().stream()
                .map(translation -> List.of(translation.name(), translation.systems(), translation.source()))
                .toList();
    }

    private static String objects(List<List<String>> rows, List<String> keys) {
        return rows.stream()
                .map(row -> IntStream.range(0, keys.size())
                        .mapToObj(i -> quote(keys.get(i)) + ":" + quote(row.get(i)))
                        .collect(Collectors.joining(",", "{", "}")))
                .collect(Collectors.joining(",", "[", "]"));
    }
}
