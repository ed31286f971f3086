package notnot.text;

import java.nio.charset.StandardCharsets;

/** Turns the bytes of a file into text. */
final class Encodings {
    private Encodings() {}

    static Source decode(String name, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        Source source = new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
        int broken = source.text().indexOf('\uFFFD');
        if (broken >= 0) {
            throw new Unreadable("the file is not UTF-8", source.at(broken));
        }
        return source;
    }
}
