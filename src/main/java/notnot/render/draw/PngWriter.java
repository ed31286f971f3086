package notnot.render.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import notnot.limits.Limit;
import notnot.render.font.Cluster;
import notnot.render.font.Fonts;
import notnot.text.Unreadable;

/** Writes a drawing as PNG, with its resolution recorded so that it prints at its true size. */
public final class PngWriter {
    private static final String METADATA = "javax_imageio_png_1.0";

    private PngWriter() {}

    public static double pixels(Drawing drawing, int dpi) {
        return side(drawing.width(), dpi) * side(drawing.height(), dpi);
    }

    public static void write(Drawing drawing, String title, int dpi, Fonts fonts, OutputStream out) throws IOException {
        Limit.PIXELS.require((long) pixels(drawing, dpi));
        if (pixels(drawing, dpi) > Integer.MAX_VALUE / 3.0) {
            throw new Unreadable("no PNG file can be made so large; lower --dpi, or write SVG or PDF");
        }
        BufferedImage image = new BufferedImage(
                (int) side(drawing.width(), dpi), (int) side(drawing.height(), dpi), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        double scale = dpi / 72.0;
        drawing.marks().forEach(mark -> paint(mark.placed(scale, 0, 0), fonts, graphics));
        graphics.dispose();
        encode(image, title, dpi, out);
    }

    private static double side(double points, int dpi) {
        return Math.max(1, Math.floor(points * dpi / 72));
    }

    private static void paint(Mark mark, Fonts fonts, Graphics2D graphics) {
        graphics.setColor(new Color(mark.ink().rgb()));
        if (mark instanceof Mark.Text text) {
            for (Cluster.Placed placed : fonts.cluster(text.line()).glyphs()) {
                AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
                place.quadrantRotate(text.turned() ? -1 : 0);
                place.scale(text.size(), text.size());
                place.translate(placed.x(), placed.y());
                place.scale(placed.size(), placed.size());
                graphics.fill(placed.glyph().outline().createTransformedShape(place));
            }
        } else if (mark instanceof Mark.Box box) {
            // On whole rows of pixels, so that all bars are equally sharp.
            graphics.fill(new Rectangle2D.Double(
                    box.x(), Math.rint(box.y()), box.width(), Math.max(1, Math.rint(box.height()))));
        } else if (mark instanceof Mark.Curve curve) {
            BasicStroke pen = new BasicStroke((float) curve.pen(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
            graphics.fill(curve.pen() == 0 ? curve.shape() : pen.createStrokedShape(curve.shape()));
        }
    }

    private static void encode(BufferedImage image, String title, int dpi, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        root.appendChild(node(
                "pHYs",
                Map.of("pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter")));
        if (!title.isBlank()) {
            Map<String, String> entry = Map.of(
                    "keyword",
                    "Title",
                    "compressionFlag",
                    "FALSE",
                    "compressionMethod",
                    "0",
                    "languageTag",
                    "",
                    "translatedKeyword",
                    "",
                    "text",
                    title);
            root.appendChild(new IIOMetadataNode("iTXt")).appendChild(node("iTXtEntry", entry));
        }
        metadata.mergeTree(METADATA, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
