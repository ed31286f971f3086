package notnot.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Runs the command lines of standard input in one JVM, for checks that need hundreds. Exit code 1 is no failure. */
public final class CommandList {
    private CommandList() {}

    public static void main(String[] args) throws IOException {
        for (String line : new String(System.in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList()) {
            Cli run = Cli.run((Object[]) line.strip().split(" +"));
            if (run.exitCode() > 1) {
                throw new IllegalStateException("exit code " + run.exitCode() + " from " + line + "\n" + run.err());
            }
        }
    }
}
