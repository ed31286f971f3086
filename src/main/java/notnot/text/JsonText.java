package notnot.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.stream.Collectors;

/** Writes JSON strings and small values. */
public final class JsonText {
    private static final int LINE_WIDTH = 100;

    private JsonText() {}

    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }

    /** The value on one line. */
    public static String line(JsonValue value) {
        if (value instanceof JsonValue.Fields object) {
            return object.values().entrySet().stream()
                    .map(field -> quote(field.getKey()) + ": " + line(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof JsonValue.Array array) {
            return array.values().stream().map(JsonText::line).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof JsonValue.Literal literal ? literal.value() : quote(value.text());
    }

    /** The value, broken into indented lines wherever it is too long for one. */
    public static String indented(JsonValue value, String indent) {
        String line = line(value);
        if (indent.length() + line.length() <= LINE_WIDTH) {
            return line;
        }
        String inner = indent + "  ";
        if (value instanceof JsonValue.Fields object) {
            List<String> fields = object.values().entrySet().stream()
                    .map(field -> quote(field.getKey()) + ": " + indented(field.getValue(), inner))
                    .toList();
            return "{" + lines(fields, indent) + "}";
        }
        if (value instanceof JsonValue.Array array) {
            return "["
                    + lines(
                            array.values().stream()
                                    .map(item -> indented(item, inner))
                                    .toList(),
                            indent) + "]";
        }
        return line;
    }

    private static String lines(List<String> items, String indent) {
        return "\n" + indent + "  " + String.join(",\n" + indent + "  ", items) + "\n" + indent;
    }
}
