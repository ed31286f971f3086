package notnot.formats.latex;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small file with the verdicts on its trees. In the resources, {@code == title} starts one, and each verdict follows
 * {@code =>}, with {@code **} for any text. A title that starts with "Markdown" makes it a Markdown file.
 */
record Specimen(String title, String text, List<String> verdicts) {
    private static final Path FOLDER = Path.of("src/test/resources/notnot/formats/latex");

    static List<Specimen> all() {
        List<Specimen> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                Stream.of(Files.readString(file).split("(?m)^== "))
                        .skip(1)
                        .map(Specimen::of)
                        .forEach(all::add);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    private static Specimen of(String passage) {
        List<String> lines = passage.lines().toList();
        return new Specimen(
                lines.get(0),
                lines.stream().skip(1).filter(line -> !line.startsWith("=> ")).collect(Collectors.joining("\n")),
                lines.stream()
                        .filter(line -> line.startsWith("=> "))
                        .map(line -> line.substring(3))
                        .toList());
    }

    String file() {
        return title.startsWith("Markdown") ? "notes.md" : "paper.tex";
    }

    @Override
    public String toString() {
        return title;
    }
}
