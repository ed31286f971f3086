package notnot.render.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import notnot.render.font.Cluster;
import notnot.render.font.Fonts;
import notnot.render.font.Glyph;
import notnot.render.font.Typeface;
import notnot.render.line.Atom;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Writes pages as PDF, with subsets of the fonts embedded, so that the text can be selected and searched. */
public final class PdfWriter {
    private static final HexFormat HEX = HexFormat.of();

    /** An atom, ready to be shown. Glyphs that cannot be embedded are outlines, in hundredths of an em. */
    private record Piece(double width, String actualText, List<GlyphRun> runs, List<Shape> outlines) {}

    private final IdentityHashMap<Atom, Piece> pieces = new IdentityHashMap<>();
    private final PDDocument document;
    private final Fonts fonts;
    private final PDResources resources = new PDResources();
    private final Map<Typeface, PDType0Font> embedded = new LinkedHashMap<>();
    private final IdentityHashMap<Glyph, String> codes = new IdentityHashMap<>();
    private final StringBuilder out = new StringBuilder();
    private Ink ink = Ink.BLACK;

    private PdfWriter(PDDocument document, Fonts fonts) {
        this.document = document;
        this.fonts = fonts;
    }

    public static void write(List<Drawing> pages, String title, Fonts fonts, OutputStream stream) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfWriter writer = new PdfWriter(document, fonts);
            for (Drawing page : pages) {
                writer.page(page);
            }
            for (PDType0Font font : writer.embedded.values()) {
                font.subset();
            }
            document.getDocumentInformation().setTitle(title.isBlank() ? null : title);
            document.getDocumentInformation().setProducer("notnot");
            document.setDocumentId(0L);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Without object streams the file is PDF 1.4, which every pdflatex can include.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            bytes.writeTo(stream);
        }
    }

    /** The operators are written directly: PDFBox's content stream takes several times as long over each glyph. */
    private void page(Drawing drawing) throws IOException {
        out.setLength(0);
        ink = Ink.BLACK;
        operator("cm", 1, 0, 0, -1, 0, drawing.height());
        for (Mark mark : drawing.marks()) {
            colour(mark.ink());
            if (mark instanceof Mark.Text text) {
                text(text);
            } else if (mark instanceof Mark.Box box) {
                operator("re f", box.x(), box.y(), box.width(), box.height());
            } else if (mark instanceof Mark.Curve curve) {
                curve(curve.shape(), curve.pen());
            }
        }
        PDStream content = new PDStream(document);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream zipped =
                new DeflaterOutputStream(content.getCOSObject().createRawOutputStream(), deflater, 1 << 14)) {
            zipped.write(out.toString().getBytes(StandardCharsets.ISO_8859_1));
        } finally {
            deflater.end();
        }
        content.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        PDPage page = new PDPage(
                new PDRectangle((float) (Math.floor(drawing.width() * 100) / 100), (float) drawing.height()));
        page.setResources(resources);
        page.setContents(content);
        document.addPage(page);
    }

    private void colour(Ink wanted) {
        if (wanted != ink) {
            ink = wanted;
            double[] parts = {(ink.rgb() >> 16) / 255.0, ((ink.rgb() >> 8) & 255) / 255.0, (ink.rgb() & 255) / 255.0};
            operator("rg", parts);
            operator("RG", parts);
        }
    }

    private void text(Mark.Text text) throws IOException {
        out.append("q ");
        double along = text.turned() ? 0 : text.size();
        double across = text.turned() ? -text.size() : 0;
        // From here on, lengths are in ems, and y runs up from the baseline.
        operator("cm", along, across, across, -along, text.x(), text.y());
        out.append("BT\n");
        List<Shape> outlines = new ArrayList<>();
        double x = 0;
        double pen = 0;
        for (Atom atom : text.line().atoms()) {
            Piece piece = piece(atom);
            out.append(piece.actualText());
            for (GlyphRun run : piece.runs()) {
                long gap = Math.round((pen - x - run.start()) * 1000 / run.size());
                run.appendTo(out, gap);
                pen += run.width() - gap * run.size() / 1000;
            }
            out.append(piece.actualText().isEmpty() ? "" : " EMC\n");
            for (Shape outline : piece.outlines()) {
                outlines.add(AffineTransform.getTranslateInstance(100 * x, 0).createTransformedShape(outline));
            }
            x += piece.width();
        }
        out.append(" ET\n");
        for (Shape outline : outlines) {
            out.append("q 0.01 0 0 0.01 0 0 cm\n");
            curve(outline, 0);
            out.append("Q\n");
        }
        out.append("Q\n");
    }

    private Piece piece(Atom atom) throws IOException {
        Piece piece = pieces.get(atom);
        if (piece == null) {
            Cluster cluster = fonts.cluster(atom);
            String actualText = cluster.literal()
                    ? ""
                    : "/Span<</ActualText<" + HEX.formatHex(atom.text().getBytes(StandardCharsets.UTF_16)) + ">>>BDC\n";
            piece = new Piece(cluster.width(), actualText, new ArrayList<>(), new ArrayList<>());
            for (Cluster.Placed placed : cluster.glyphs()) {
                add(placed, piece);
            }
            pieces.put(atom, piece);
        }
        return piece;
    }

    private void add(Cluster.Placed placed, Piece piece) throws IOException {
        Glyph glyph = placed.glyph();
        String code = code(glyph);
        if (code.isEmpty()) {
            double size = 100 * placed.size();
            piece.outlines()
                    .add(glyph.outline()
                            .createTransformedShape(
                                    new AffineTransform(size, 0, 0, -size, 100 * placed.x(), -100 * placed.y())));
            return;
        }
        double size = Math.round(placed.size() * 100) / 100.0;
        GlyphRun next = new GlyphRun(glyph.typeface(), size, -placed.y(), placed.x(), glyph.advance() * size, code);
        int last = piece.runs().size() - 1;
        if (last >= 0 && piece.runs().get(last).isContinuedBy(next)) {
            piece.runs().set(last, piece.runs().get(last).then(next));
        } else {
            piece.runs().add(next);
        }
    }

    /** Empty if the glyph's font cannot be embedded. */
    private String code(Glyph glyph) throws IOException {
        String code = codes.get(glyph);
        if (code == null) {
            code = "";
            if (glyph.typeface().isEmbeddable()) {
                font(glyph.typeface()).addToSubset(glyph.character());
                code = HEX.toHexDigits((short) glyph.id());
            }
            codes.put(glyph, code);
        }
        return code;
    }

    private PDType0Font font(Typeface typeface) throws IOException {
        PDType0Font font = embedded.get(typeface);
        if (font == null) {
            font = PDType0Font.load(document, typeface.parse(), true);
            embedded.put(typeface, font);
            resources.put(COSName.getPDFName(typeface.name()), font);
        }
        return font;
    }

    private void curve(Shape shape, double pen) {
        if (pen > 0) {
            operator("w", pen);
        }
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(p);
            switch (segment) {
                case PathIterator.SEG_MOVETO -> operator("m", p[0], p[1]);
                case PathIterator.SEG_LINETO -> operator("l", p[0], p[1]);
                case PathIterator.SEG_QUADTO ->
                    operator(
                            "c",
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                case PathIterator.SEG_CUBICTO -> operator("c", p);
                default -> operator("h");
            }
            int endPoint = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(0, segment - 1);
            x = p[endPoint];
            y = p[endPoint + 1];
        }
        operator(pen > 0 ? "S" : "f");
    }

    private void operator(String name, double... operands) {
        for (double operand : operands) {
            Decimals.append(out, operand).append(' ');
        }
        out.append(name).append('\n');
    }
}
