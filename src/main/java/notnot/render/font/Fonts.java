package notnot.render.font;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.render.line.Atom;
import notnot.render.line.Atom.Face;
import notnot.render.line.Line;
import notnot.text.LatexText;
import notnot.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Chooses and places the glyphs of atoms: Computer Modern first, then DejaVu, then the user's fonts. */
public final class Fonts {
    private static final double SCRIPT_SIZE = 0.7;
    private static final double SUPERSCRIPT_RISE = 0.38;
    private static final double SUBSCRIPT_DROP = 0.15;
    private static final double UNDER_PRIME_DROP = 0.247;
    private static final double SCRIPT_SPACE = 0.05;
    private static final double HAIR = 0.08;
    private static final double DEJAVU_SIZE = 0.88;
    private static final double X_HEIGHT = 0.44;
    private static final String MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c";
    private static final String ACCENTS = "ˋˊˆ˜ˉ˘˙¨˚˝ˇ";
    private static final Map<Integer, Character> SAME_GLYPH = Map.of(
            (int) '-', '−', (int) '*', '∗', (int) '·', '⋅', (int) '|', '∣', (int) '~', '∼', (int) '◇', '◊', (int) '•',
            '∙', (int) '◻', '□', (int) '‖', '∥', (int) 'µ', 'μ');

    private record Sized(Glyph glyph, double size) {}

    private final List<Typeface> added = new ArrayList<>();
    private final Map<Atom, Cluster> clusters = new HashMap<>();
    private final Set<Integer> missing = new LinkedHashSet<>();

    public Fonts(List<Path> files) {
        files.forEach(file -> added.add(Typeface.read(file, "u" + added.size() + "g")));
    }

    /** In ems. */
    public double width(Atom atom) {
        return atom.isSpace() ? atom.role().width() : cluster(atom).width();
    }

    public double width(Line line) {
        return line.width(this::width);
    }

    /** The characters met so far that no font has. */
    public Set<Integer> missing() {
        return missing;
    }

    public Cluster cluster(Atom atom) {
        Cluster cluster = clusters.get(atom);
        if (cluster == null) {
            cluster = atom.isSpace() ? new Cluster(List.of(), atom.role().width(), true) : new Pen(atom).write();
            clusters.put(atom, cluster);
        }
        return cluster;
    }

    /** The whole line as one cluster. */
    public Cluster cluster(Line line) {
        List<Cluster.Placed> glyphs = new ArrayList<>();
        double x = 0;
        for (Atom atom : line.atoms()) {
            Cluster cluster = cluster(atom);
            for (Cluster.Placed placed : cluster.glyphs()) {
                glyphs.add(new Cluster.Placed(placed.glyph(), x + placed.x(), placed.y(), placed.size()));
            }
            x += cluster.width();
        }
        return new Cluster(glyphs, x, false);
    }

    private static boolean readsLeftwards(int character) {
        byte direction = Character.getDirectionality(character);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private static Typeface roman() {
        return Typeface.bundled("KaTeX_Main-Regular", "r");
    }

    private static Typeface primary(int character, Face face) {
        if (character >= 'α' && character <= 'ϵ') {
            return Typeface.bundled("KaTeX_Math-Italic", "m");
        }
        boolean latin = character < 'Α' && (Character.isLetterOrDigit(character) || character == '_');
        return switch (latin ? face : Face.ROMAN) {
            case MATH -> Typeface.bundled("KaTeX_Math-Italic", "m");
            case ITALIC -> Typeface.bundled("KaTeX_Main-Italic", "i");
            case SANS -> Typeface.bundled("KaTeX_SansSerif-Regular", "s");
            case ROMAN, SYMBOL -> roman();
        };
    }

    private static @Nullable Glyph computerModern(int character, Face face) {
        if (character == "𝒟".codePointAt(0)) {
            return Typeface.bundled("KaTeX_Caligraphic-Regular", "c").glyph('D');
        }
        int shown = face == Face.SYMBOL && SAME_GLYPH.containsKey(character) ? SAME_GLYPH.get(character) : character;
        Glyph glyph = primary(shown, face).glyph(shown);
        glyph = glyph != null ? glyph : roman().glyph(shown);
        if (glyph != null) {
            return glyph;
        }
        int blackboard = "ℂℕℙℚℝℤ".indexOf(shown);
        return Typeface.bundled("KaTeX_AMS-Regular", "a").glyph(blackboard < 0 ? shown : "CNPQRZ".charAt(blackboard));
    }

    private @Nullable Sized fallback(int character, Face face) {
        boolean slanted = face == Face.MATH || face == Face.ITALIC;
        Glyph glyph = Typeface.bundled(slanted ? "DejaVuSerif-Italic" : "DejaVuSerif", slanted ? "e" : "d")
                .glyph(character);
        glyph = glyph != null ? glyph : Typeface.bundled("DejaVuSans", "v").glyph(character);
        if (glyph != null) {
            return new Sized(glyph, DEJAVU_SIZE);
        }
        return added.stream()
                .map(typeface -> typeface.glyph(character))
                .filter(Objects::nonNull)
                .map(found -> new Sized(found, 1))
                .findFirst()
                .orElse(null);
    }

    /** Writes one atom from left to right. */
    private final class Pen {
        private final Atom atom;
        private final List<Cluster.Placed> glyphs = new ArrayList<>();
        private final double size;
        private final double baseline;
        private double x;
        private double overhang;
        /** Where a prime starts so as to stand over the subscript; negative if there is no subscript. */
        private double stemEnd = -1;

        private boolean literal = true;

        Pen(Atom atom) {
            this.atom = atom;
            this.size = atom.level() == Atom.Level.BASE ? 1 : SCRIPT_SIZE;
            this.baseline = atom.level() == Atom.Level.RAISED
                    ? -SUPERSCRIPT_RISE
                    : atom.level() == Atom.Level.LOWERED ? SUBSCRIPT_DROP : 0;
        }

        Cluster write() {
            // The colon of x:A needs a hair of room, but less than that of a judgment.
            boolean tightColon =
                    atom.role() == Atom.Role.ORDINARY && atom.text().equals(":");
            x = tightColon ? HAIR * size : 0;
            String text = Normalizer.normalize(atom.text(), Normalizer.Form.NFC);
            literal = text.isEmpty() || !text.chars().allMatch(Fonts::readsLeftwards);
            (literal ? text : new StringBuilder(text).reverse()).codePoints().forEach(this::character);
            return new Cluster(
                    List.copyOf(glyphs),
                    x + overhang + (tightColon ? HAIR * size : 0) + (size < 1 ? SCRIPT_SPACE : 0),
                    literal);
        }

        private void character(int character) {
            if (Scripts.isLowered(character)) {
                stemEnd = stemEnd < 0 ? x + overhang : stemEnd;
                script(Scripts.plain(character), atom.text().endsWith("′") ? UNDER_PRIME_DROP : SUBSCRIPT_DROP);
            } else if (character == '′' && stemEnd >= 0) {
                double subscriptEnd = x;
                x = stemEnd;
                script(character, -SUPERSCRIPT_RISE);
                stemEnd = x;
                x = Math.max(x, subscriptEnd);
            } else if (Scripts.isRaised(character) || character == '′') {
                x += overhang;
                script(character == '′' ? character : Scripts.plain(character), -SUPERSCRIPT_RISE);
            } else if (MARKS.indexOf(character) >= 0 && !glyphs.isEmpty()) {
                accent(character);
            } else {
                stemEnd = -1;
                // Computer Modern draws " as a closing quote.
                Glyph glyph = computerModern(character == '"' && glyphs.isEmpty() ? '“' : character, atom.face());
                if (glyph != null) {
                    literal &= glyph.character() == character || atom.face() == Face.SYMBOL;
                    put(glyph, 1, 0);
                } else if (!composed(character)) {
                    foreign(character);
                }
            }
        }

        private void script(int character, double drop) {
            put(Objects.requireNonNull(roman().glyph(character)), SCRIPT_SIZE, drop);
            overhang = SCRIPT_SPACE * size;
        }

        /** As TeX does, sets ö as o under an accent, and ∉ as ∈ under a stroke. */
        private boolean composed(int character) {
            String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
            boolean struck = parts.length() == 2 && parts.charAt(1) == '\u0338';
            if (!struck && (parts.length() != 2 || MARKS.indexOf(parts.charAt(1)) < 0)) {
                return false;
            }
            Glyph base = computerModern(parts.charAt(0) == 'i' ? 'ı' : parts.charAt(0), atom.face());
            if (base == null) {
                return false;
            }
            put(base, 1, 0);
            if (struck) {
                over(Objects.requireNonNull(roman().glyph('/')), 0, 0);
            } else {
                accent(parts.charAt(1));
            }
            return true;
        }

        private void accent(int mark) {
            Glyph base = glyphs.get(glyphs.size() - 1).glyph();
            double height = -Bounds.of(base.outline()).getMinY();
            boolean slanted = atom.face() == Face.MATH || atom.face() == Face.ITALIC || atom.face() == Face.SYMBOL;
            Glyph accent = Objects.requireNonNull(roman().glyph(ACCENTS.charAt(MARKS.indexOf(mark))));
            over(accent, slanted ? 0.09 : 0, Math.max(0, height - X_HEIGHT));
        }

        private void over(Glyph mark, double skew, double rise) {
            Cluster.Placed base = glyphs.get(glyphs.size() - 1);
            double shift = Bounds.of(base.glyph().outline()).getCenterX()
                    - Bounds.of(mark.outline()).getCenterX();
            glyphs.add(new Cluster.Placed(
                    mark, base.x() + (shift + skew) * base.size(), base.y() - rise * base.size(), base.size()));
            literal = false;
        }

        /** An empty box would read as the symbol □, so a character that no font has is shown by its code point. */
        private void foreign(int character) {
            Sized found = fallback(character, atom.face());
            if (found != null) {
                put(found.glyph(), found.size(), 0);
                return;
            }
            missing.add(character);
            literal = false;
            x += 0.1 * size;
            LatexText.code(character)
                    .chars()
                    .forEach(digit -> put(Objects.requireNonNull(computerModern(digit, Face.SANS)), SCRIPT_SIZE, 0));
            x += 0.1 * size;
        }

        private void put(Glyph glyph, double scale, double drop) {
            glyphs.add(new Cluster.Placed(glyph, x, baseline + drop * size, scale * size));
            x += glyph.advance() * scale * size;
            // TeX's italic correction is what the letter overhangs, and a hair more.
            boolean slanted = atom.face() == Face.MATH || atom.face() == Face.ITALIC || glyph.character() > 'Ω';
            overhang = slanted && Character.isLetter(glyph.character())
                    ? Math.max(0, glyph.overhang() + 0.04) * scale * size
                    : 0;
        }
    }
}
