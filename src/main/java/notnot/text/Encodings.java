package notnot.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text: UTF-8, UTF-16 or UTF-32, with or without a mark, else one of the code pages. */
final class Encodings {
    static final String ADVICE = "; save the file as UTF-8";

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int SAMPLE = 512;

    private Encodings() {}

    static Source decode(String name, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
        refuseDocuments(start);
        Charset wide = wideEncoding(start);
        if (wide != null) {
            return strictly(name, bytes, wide);
        }
        if (start.indexOf(0) >= 0 && start.indexOf(0) < start.length() - 1) {
            throw new Unreadable("this is not a text file");
        }
        String text = new String(bytes, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return source(name, text.length() == bytes.length ? text : CodePages.ungarbled(text));
        }
        String raw = new String(bytes, ISO_8859_1);
        // Text in a code page hardly ever has bytes that make a character of UTF-8.
        boolean partlyUtf8 =
                raw.contains("\u00EF\u00BF\u00BD") || text.chars().anyMatch(c -> c >= 0x80 && c != '\uFFFD');
        Charset declared = CodePages.declared(raw);
        if (declared != null) {
            return strictly(name, bytes, declared);
        }
        return partlyUtf8 ? strictly(name, bytes, UTF_8) : CodePages.western(name, bytes);
    }

    /** Refuses the first bytes that are no character of the encoding, at their place. */
    static Source strictly(String name, byte[] bytes, Charset encoding) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean broken = encoding.newDecoder().decode(in, out, true).isError();
        Source source = source(name, out.flip().toString());
        if (broken) {
            String cause = String.format(
                    "the file is in %s up to here, but the byte 0x%02X is not: it is cut short or mixes encodings",
                    encoding.name(), in.get());
            throw new Unreadable(cause + ADVICE, source.at(source.text().length()));
        }
        return source;
    }

    private static Source source(String name, String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return new Source(name, text.substring(start));
    }

    private static void refuseDocuments(String start) {
        if (start.startsWith("%PDF-")) {
            throw new Unreadable("this is a PDF; give its LaTeX source");
        }
        if (start.startsWith("{\\rtf")) {
            throw new Unreadable("this is rich text (RTF); save it as plain text");
        }
        if (start.startsWith("PK\3\4")) {
            throw new Unreadable("this is a zip archive or a word processor's document; save it as plain text");
        }
    }

    /** UTF-16 and UTF-32 show in their mark, or else in the zero bytes of their ASCII characters. */
    private static @Nullable Charset wideEncoding(String start) {
        if (start.length() >= 4 && start.startsWith("\0\0") != start.startsWith("\0\0", 2)) {
            return Charset.forName(start.startsWith("\0\0") ? "UTF-32BE" : "UTF-32LE");
        }
        if (start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF")) {
            return start.charAt(0) == '\u00FF' ? UTF_16LE : UTF_16BE;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= start.length()) {
            return null;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
}
