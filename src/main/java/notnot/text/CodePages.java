package notnot.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one-byte encodings: the one that a LaTeX file declares, else Windows-1252 where nothing speaks against it. */
final class CodePages {
    private static final String WINDOWS = "windows-1252";
    /** What Windows-1252 has at 0x80 to 0x9F. Windows keeps the five bytes that it leaves undefined as they are. */
    private static final String WINDOWS_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static final int LONGEST_ACCENTED_RUN = 3;

    private CodePages() {}

    /** The code page named by {@code inputenc}, or by an editor's comment. */
    static @Nullable Charset declared(String raw) {
        Matcher declaration = Pattern.compile(
                        "(?im)^[ \\t]*(?:\\\\usepackage\\s*\\[\\s*([a-z][\\w-]*)\\s*]\\s*\\{inputenc}"
                                + "|%[^\\n]{0,80}coding\\s*[:=]\\s*([a-z][\\w-]*))")
                .matcher(raw);
        if (!declaration.find()) {
            return null;
        }
        String written = declaration
                .group(declaration.group(1) == null ? 2 : 1)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(iso-?)?latin-?", "latin");
        // Files that declare Latin-1 often have the quotes and dashes of Windows-1252, which extends it.
        String name = Map.of("latin1", WINDOWS, "ansinew", WINDOWS, "applemac", "MacRoman", "macosroman", "MacRoman")
                .getOrDefault(written, written);
        return !name.startsWith("utf") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }

    /** Reads Windows-1252, unless the text looks as if it were in another code page. */
    static Source western(String name, byte[] bytes) {
        Source source = new Source(name, new String(bytes, Charset.forName(WINDOWS)));
        String text = source.text();
        int accented = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            accented = c >= 0x80 && Character.isLetter(c) ? accented + 1 : 0;
            if (c == '\uFFFD' || accented > LONGEST_ACCENTED_RUN || startsDoubleByte(text, at)) {
                throw new Unreadable(
                        "the file is neither UTF-8 nor Windows-1252, and does not name its encoding" + Encodings.ADVICE,
                        source.at(at - Math.max(0, accented - 1)));
            }
            // Read as a letter, a negation would silently become part of a name.
            if ((c == 'Â' || c == 'ª') && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)))) {
                String cause = String.format(
                        "the file is not UTF-8, and the byte 0x%02X is %c in Windows-1252 but ¬ in %s",
                        (int) c, c, c == 'Â' ? "Mac Roman" : "the DOS code pages");
                throw new Unreadable(cause + Encodings.ADVICE, source.at(at));
            }
        }
        return source;
    }

    /** The East Asian code pages have →, ⊥, □ and Greek letters behind these bytes, and Shift JIS has kana there. */
    private static boolean startsDoubleByte(String text, int at) {
        return at + 1 < text.length()
                && (text.charAt(at) == 'ƒ' || ("¡¢¥¦".indexOf(text.charAt(at)) >= 0 && text.charAt(at + 1) > 0xA0));
    }

    /** Restores UTF-8 that an editor opened as Windows-1252 and saved again. Any other text stays as it is. */
    static String ungarbled(String text) {
        int start = text.startsWith("\uFEFF") ? 1 : 0;
        for (int at = start; at < text.length(); at++) {
            if (windowsByte(text.charAt(at)) < 0) {
                return text;
            }
        }
        byte[] bytes = new byte[text.length() - start];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) windowsByte(text.charAt(start + i));
        }
        String restored = new String(bytes, UTF_8);
        return restored.indexOf('\uFFFD') < 0 ? restored : text;
    }

    private static int windowsByte(char c) {
        if (c <= 0xFF) {
            return c;
        }
        int extra = WINDOWS_EXTRAS.indexOf(c);
        return extra < 0 ? -1 : 0x80 + extra;
    }
}
