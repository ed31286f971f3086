package notnot.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import notnot.render.tree.Style;
import notnot.text.Unreadable;
import notnot.text.Words;

/**
 * How a picture is to be drawn.
 *
 * @param width the most that it may be wide, in points of 1/72 inch; 0 leaves it to the format
 * @param dpi for PNG; 0 leaves it to the picture's size
 * @param fonts further font files, for characters that the bundled fonts lack
 * @param standalone for LaTeX, a whole document
 */
public record Options(Style style, double width, int dpi, List<Path> fonts, boolean standalone) {
    public static final Options DEFAULT = new Options(Style.PLAIN, 0, 0, List.of(), false);
    /** The width of a column of text, in points: that of TeX's typewriter type. */
    static final double COLUMN = 5.25;

    private static final Pattern LENGTH = Pattern.compile("\\s*([0-9]+[.,]?[0-9]*|\\.[0-9]+)\\s*([a-z]+)\\s*");
    private static final Map<String, Double> UNITS =
            Map.of("pt", 1.0, "bp", 1.0, "in", 72.0, "cm", 72 / 2.54, "mm", 7.2 / 2.54, "px", 0.75, "ch", COLUMN);

    public Options {
        fonts = List.copyOf(fonts);
        if (!(width >= 0) || dpi < 0) {
            throw new IllegalArgumentException("the width and the resolution cannot be negative");
        }
    }

    /** A length such as {@code 12cm}, in points. */
    public static double points(String length) {
        Matcher parts = LENGTH.matcher(length.toLowerCase(Locale.ROOT));
        Double unit = parts.matches() ? UNITS.get(parts.group(2)) : null;
        double points =
                unit == null ? 0 : unit * Double.parseDouble(parts.group(1).replace(',', '.'));
        if (points <= 0) {
            throw new Unreadable(Words.quote(length)
                    + " is no width; give a number and cm, mm, in, pt, px or ch (columns of text), as in 12cm");
        }
        return points;
    }

    public Options with(Style newStyle) {
        return new Options(newStyle, width, dpi, fonts, standalone);
    }

    public Options withWidth(double points) {
        return new Options(style, points, dpi, fonts, standalone);
    }
}
