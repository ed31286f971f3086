package notnot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import notnot.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private static final String RIGHT = file("ipl", step("Hyp", "A ⊢ A"));
    private static final String WRONG = file("ipl", step("Hyp", "A ⊢ Other"));

    @TempDir
    Path folder;

    private final List<Integer> exitCodes = new ArrayList<>();

    private Watch started(Path watched) {
        Terminal.Stream nowhere = new Terminal.Stream(new ByteArrayOutputStream(), false);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere);
        Watch watch = new Watch(List.of(watched.toString()), terminal, () -> {
            exitCodes.add(Cli.run("check", watched).exitCode());
            return 0;
        });
        watch.runOnce();
        return watch;
    }

    private static void settle(Watch watch) {
        for (int look = 0; look < 4; look++) {
            watch.poll();
        }
    }

    @Test
    void runsOnceForEachSaveAndOutlivesABrokenOrMissingFile() throws IOException {
        Path proof = Files.writeString(folder.resolve("a.json"), RIGHT);
        Watch watch = started(proof);
        settle(watch);
        Files.writeString(proof, "{");
        settle(watch);
        Files.delete(proof);
        settle(watch);
        Files.move(Files.writeString(folder.resolve("a.tmp"), WRONG), proof);
        settle(watch);
        assertThat(exitCodes).containsExactly(0, 2, 2, 1);
    }

    @Test
    void waitsUntilTheEditorHasFinished() throws IOException {
        Path proof = Files.writeString(folder.resolve("a.json"), RIGHT);
        Watch watch = started(proof);
        for (int length = 0; length <= WRONG.length(); length++) {
            Files.writeString(proof, WRONG.substring(0, length));
            watch.poll();
        }
        settle(watch);
        assertThat(exitCodes).containsExactly(0, 1);
    }

    @Test
    void seesFilesComeAndGoInAFolder() throws IOException {
        Files.writeString(folder.resolve("a.json"), RIGHT);
        Watch watch = started(folder);
        Files.writeString(folder.resolve("notes.txt"), "no derivation");
        settle(watch);
        Path added = Files.writeString(folder.resolve("b.json"), WRONG);
        settle(watch);
        Files.delete(added);
        settle(watch);
        assertThat(exitCodes).containsExactly(0, 1, 0);
    }

    @Test
    void seesTheSystemFileThatADerivationNames() throws IOException {
        Path system = Files.writeString(
                folder.resolve("mine.json"),
                Cli.run("rules", "ipl", "--json").out().replace("\"ipl\"", "\"mine\""));
        Watch watch = started(Files.writeString(folder.resolve("a.json"), RIGHT.replace("ipl", "./mine.json")));
        Files.writeString(system, "{}");
        settle(watch);
        assertThat(exitCodes).containsExactly(0, 2);
    }

    @Test
    void refusesStandardInput() {
        Cli run = Cli.run("check", "--watch", "-");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("cannot watch standard input");
    }

    @Test
    @Timeout(120)
    void renderDrawsAgainAndKeepsTheLastPictureWhileTheFileIsBroken() throws Exception {
        Path proof = Files.writeString(folder.resolve("a.json"), RIGHT);
        Path picture = folder.resolve("a.txt");
        try (Watching render = new Watching("render", "--watch", proof.toString(), "-o", picture.toString())) {
            render.nextRun();
            save(proof, "{");
            assertThat(render.nextRun()).contains("not JSON");
            assertThat(picture).content(UTF_8).contains("A ⊢ A");
            save(proof, RIGHT.replace("A ⊢ A", "B ⊢ B"));
            render.nextRun();
            assertThat(picture).content(UTF_8).contains("B ⊢ B");
        }
    }

    @Test
    @Timeout(120)
    void checkGivesAVerdictOnEachSave() throws Exception {
        Path proof = Files.writeString(folder.resolve("a.json"), WRONG);
        try (Watching check = new Watching("check", "--watch", proof.toString())) {
            assertThat(check.nextRun()).contains(": invalid");
            save(proof, RIGHT);
            assertThat(check.nextRun()).contains(": valid");
        }
    }

    private void save(Path file, String text) throws IOException {
        Files.move(Files.writeString(folder.resolve("saving"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A command that runs until it is closed, and what each of its runs prints. */
    private static final class Watching implements AutoCloseable {
        private final BlockingQueue<String> runs = new LinkedBlockingQueue<>();
        private final ByteArrayOutputStream screen = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString(UTF_8).endsWith("Ctrl-C stops\n")) {
                    watcher = Thread.currentThread();
                    runs.add(toString(UTF_8));
                    reset();
                }
            }
        };
        /** The command moves to a thread with a deep stack, which shows itself when it prints. */
        private volatile Thread watcher;

        Watching(String... args) {
            watcher = new Thread(() -> Main.run(args, InputStream.nullInputStream(), screen, screen));
            watcher.setDaemon(true);
            watcher.start();
        }

        String nextRun() throws InterruptedException {
            return runs.take();
        }

        @Override
        public void close() {
            watcher.interrupt();
        }
    }
}
