package notnot.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import notnot.testing.Cases;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GalleryTest {
    private static final Path GALLERY = Path.of("renders");
    private static final String OUTSIDE = "CASES/";

    static List<String> entries() throws IOException {
        return Files.readAllLines(GALLERY.resolve("gallery.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("entries")
    void eachPictureIsWhatItsCommandDraws(String entry, @TempDir Path folder) throws IOException {
        List<String> words = new ArrayList<>(List.of(entry.split(" +")));
        Path kept = GALLERY.resolve(words.remove(0));
        Path drawn = folder.resolve(kept.getFileName());
        words.replaceAll(word -> word.startsWith(OUTSIDE)
                ? Cases.path(word.substring(OUTSIDE.length())).toString()
                : word);
        words.addAll(List.of("-o", drawn.toString()));

        Cli run = Cli.run(words.toArray());

        assertThat(run.exitCode()).as(run.err()).isEqualTo(entry.matches(".*/(wrong|unfinished)-.*") ? 1 : 0);
        assertThat(Files.mismatch(drawn, kept))
                .as("%s is out of date; run renders/make", kept)
                .isEqualTo(-1);
    }

    @Test
    void everyPictureHasItsCommand() throws IOException {
        try (Stream<Path> files = Files.walk(GALLERY)) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> !file.toString().matches(".*(make|gallery.txt|README.md)")))
                    .containsExactlyInAnyOrderElementsOf(entries().stream()
                            .map(entry -> GALLERY.resolve(entry.substring(0, entry.indexOf(' '))))
                            .toList());
        }
    }
}
