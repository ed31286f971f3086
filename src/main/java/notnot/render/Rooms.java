package notnot.render;

import java.util.List;
import notnot.render.draw.Drawing;
import notnot.render.markup.LatexWriter;
import notnot.render.tree.Room;
import notnot.render.tree.Room.Extent;

/** How much room each format gives a tree. Widths are in points, and for text in columns. */
final class Rooms {
    /** The text block of an A4 or letter page. */
    static final double PAGE_WIDTH = 450;

    static final double PAGE_HEIGHT = 650;

    private static final int PAGE_LEVELS = 40;
    private static final int ANY_HEIGHT = 300;
    /** TeX's lengths, and a PDF page, end a little past 14,000 points. */
    private static final double WIDEST_PAGE = 14_000;
    /** The text width of LaTeX's article class, less a little. */
    private static final double ARTICLE_WIDTH = 340;

    static final List<Double> FULL_SIZE = List.of(1.0);

    /** The smallest type is 8 points. */
    private static final List<Double> SCALES = List.of(1.0, 0.9, 0.8);

    private Rooms() {}

    static Room of(Format format, double width) {
        if (width > 0) {
            Extent extent = switch (format) {
                case SVG, PNG, HTML, DOT -> new Extent(width - 2 * Drawing.MARGIN, ANY_HEIGHT);
                case PDF -> new Extent(Math.min(width, WIDEST_PAGE) - 2 * Drawing.MARGIN, PAGE_LEVELS);
                case EBPROOF, BUSSPROOFS -> new Extent(Math.min(width, WIDEST_PAGE), LatexWriter.PAGE_LEVELS);
                case TEXT -> new Extent(Math.floor(width / Options.COLUMN + 1e-6), ANY_HEIGHT);
            };
            boolean latex = format == Format.EBPROOF || format == Format.BUSSPROOFS;
            return new Room(extent, extent, true, latex ? LatexWriter.SCALES : format.isImage() ? SCALES : FULL_SIZE);
        }
        return switch (format) {
            case SVG, PNG, DOT -> unasked(new Extent(3000, ANY_HEIGHT), new Extent(1000, PAGE_LEVELS));
            case PDF -> unasked(new Extent(3000, ANY_HEIGHT), new Extent(PAGE_WIDTH, PAGE_LEVELS));
            case EBPROOF, BUSSPROOFS ->
                unasked(new Extent(1500, 100), new Extent(ARTICLE_WIDTH, LatexWriter.PAGE_LEVELS));
            case TEXT -> unasked(new Extent(160, ANY_HEIGHT), new Extent(120, PAGE_LEVELS));
            case HTML -> unasked(new Extent(Double.POSITIVE_INFINITY, Integer.MAX_VALUE), new Extent(100_000, 10_000));
        };
    }

    /** A graph is there to be seen whole, so unless a width was asked for, it is as wide as a page can be. */
    static Room forGraph(Room room) {
        return room.asked() ? room : unasked(new Extent(WIDEST_PAGE, ANY_HEIGHT), room.part());
    }

    private static Room unasked(Extent whole, Extent part) {
        return new Room(whole, part, false, FULL_SIZE);
    }
}
