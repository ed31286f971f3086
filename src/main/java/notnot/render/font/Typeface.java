package notnot.render.font;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import notnot.limits.Limit;
import notnot.text.LatexText;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** One font file, read with FontBox so that no system font is needed. */
public final class Typeface {
    private static final Map<String, Typeface> BUNDLED = new ConcurrentHashMap<>();

    private final String name;
    private final byte[] bytes;
    private final TrueTypeFont font;
    private final CmapLookup characters;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    private Typeface(String name, byte[] bytes) throws IOException {
        this.name = name;
        this.bytes = bytes;
        this.font = parse();
        this.characters = font.getUnicodeCmapLookup();
    }

    static Typeface bundled(String file, String name) {
        return BUNDLED.computeIfAbsent(file, unused -> {
            try (InputStream in = Typeface.class.getResourceAsStream("/notnot/fonts/" + file + ".ttf")) {
                return new Typeface(name, Objects.requireNonNull(in, file).readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static Typeface read(Path file, String name) {
        byte[] bytes;
        try {
            Limit.FILE_SIZE.require(Files.size(file));
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Unreadable("cannot read the font " + file + ": " + SourceFiles.cause(e));
        }
        try {
            return new Typeface(name, bytes);
        } catch (IOException | RuntimeException e) {
            throw new Unreadable(file + " is not a TrueType or OpenType font (.ttf, .otf or .ttc)");
        }
    }

    /** A few letters that can start an XML name. */
    public String name() {
        return name;
    }

    /** Whether a PDF can embed a subset of it: its outlines are TrueType's, and its licence bits allow it. */
    public synchronized boolean isEmbeddable() throws IOException {
        OS2WindowsMetricsTable licence = font.getOS2Windows();
        int forbidding = OS2WindowsMetricsTable.FSTYPE_RESTRICTED
                | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING
                | OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY;
        return font.getTableMap().containsKey("glyf") && licence != null && (licence.getFsType() & forbidding) == 0;
    }

    /** A fresh copy of the font; of a collection, the first. */
    public TrueTypeFont parse() throws IOException {
        String tag = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (tag.equals("ttcf")) {
            List<TrueTypeFont> fonts = new ArrayList<>();
            new TrueTypeCollection(new ByteArrayInputStream(bytes)).processAllFonts(fonts::add);
            return fonts.get(0);
        }
        return (tag.equals("OTTO") ? new OTFParser() : new TTFParser()).parse(new RandomAccessReadBuffer(bytes));
    }

    synchronized @Nullable Glyph glyph(int character) {
        int id = characters.getGlyphId(character);
        return id == 0 ? null : glyphs.computeIfAbsent(character, unused -> load(character, id));
    }

    private Glyph load(int character, int id) {
        try {
            Path2D outline = new Path2D.Double(Path2D.WIND_NON_ZERO);
            if (font instanceof OpenTypeFont open && open.isPostScript()) {
                outline.append(open.getCFF().getFont().getType2CharString(id).getPath(), false);
            } else {
                GlyphData data = font.getGlyph().getGlyph(id);
                outline.append(data == null ? new Path2D.Double() : data.getPath(), false);
            }
            double unit = 1.0 / font.getUnitsPerEm();
            outline.transform(AffineTransform.getScaleInstance(unit, -unit));
            double advance = font.getAdvanceWidth(id) * unit;
            return new Glyph(this, character, id, advance, Bounds.of(outline).getMaxX() - advance, outline);
        } catch (IOException | RuntimeException e) {
            throw new Unreadable("a font's glyph for " + LatexText.code(character) + " is damaged");
        }
    }
}
