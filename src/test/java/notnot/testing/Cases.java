package notnot.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The outside cases. A test that asks for one is skipped unless the property {@code notnot.cases} names their folder. */
public final class Cases {
    private Cases() {}

    public static Path path(String relative) {
        String folder = System.getProperty("notnot.cases", "");
        assumeTrue(!folder.isEmpty(), "no -Dnotnot.cases");
        return Path.of(folder, relative);
    }

    /** The rows of a tab-separated table, without its heading. */
    public static List<List<String>> table(String relative) {
        try {
            return Files.readAllLines(path(relative)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
