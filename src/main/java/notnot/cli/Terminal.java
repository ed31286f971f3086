package notnot.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The three standard streams, always in UTF-8, and whether each output is a terminal. */
record Terminal(InputStream in, Stream out, Stream err) {
    record Stream(OutputStream bytes, boolean interactive) {
        void print(String text) {
            try {
                bytes.write(text.getBytes(StandardCharsets.UTF_8));
                bytes.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void line(String text) {
            print(text + "\n");
        }

        boolean coloured() {
            return interactive && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
        }
    }
}
