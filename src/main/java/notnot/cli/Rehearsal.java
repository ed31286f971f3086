package notnot.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String DERIVATION = """
            {"system": "cpl", "define": {"F": "A ⊃ A"}, "derivation": {"rule": "->I", "conclusion": "|- F",
              "premises": [{"rule": "Peirce", "conclusion": "A", "premises": [{"rule": "Hyp", "conclusion": "A"}]}]}}
            """;

    private Rehearsal() {}

    public static void main(String[] args) {
        new Preloader().run();
        run(DERIVATION.replace("Peirce", "Hyp"), "check - -");
        run(DERIVATION.replace("\"A\"}", "\"~A, A |- A\"}"), "check -");
        for (String line : List.of(
                "check -",
                "check - --json",
                "check /dev/null",
                "translate - --with selective",
                "compare -",
                "render - --format svg --width 3cm",
                "render - --format pdf",
                "render -",
                "derive --system nk A|~A",
                "derive --system lambda-C ⊢λA:*.A")) {
            run(DERIVATION, line);
        }
    }

    private static void run(String input, String line) {
        Main.run(
                line.split(" ", -1),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream());
    }
}
