package notnot.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import notnot.formats.json.DerivationWriter;
import notnot.kernel.Verdict;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;
import notnot.text.WholeFile;
import org.jspecify.annotations.Nullable;

/** Where a result goes: a file, or standard output if there is none or it is "-". */
record Output(@Nullable String file, Terminal terminal) {
    /** The file's extension in lower case, without the dot; empty if there is none. */
    String extension() {
        String name = file == null ? "" : file.toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        return dot < 0 || name.indexOf('/', dot) >= 0 ? "" : name.substring(dot + 1);
    }

    void write(WholeFile.Content content) {
        try {
            if (file == null || file.equals("-")) {
                content.writeTo(terminal.out().bytes());
                terminal.out().bytes().flush();
            } else {
                WholeFile.write(Inputs.path(file), content);
            }
        } catch (IOException e) {
            throw file == null || file.equals("-")
                    ? new UncheckedIOException(e)
                    : new Unreadable("cannot write " + file + ": " + SourceFiles.cause(e));
        }
    }

    void text(String text) {
        write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** As JSON, zipped if the name ends in .gz. */
    void derivation(Verdict verdict) {
        write(out -> {
            if (extension().equals("gz")) {
                GZIPOutputStream zipped = new GZIPOutputStream(out, 1 << 16);
                json(verdict, zipped);
                zipped.finish();
            } else {
                json(verdict, out);
            }
        });
    }

    private static void json(Verdict verdict, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        DerivationWriter.write(verdict, writer);
        writer.flush();
    }
}
