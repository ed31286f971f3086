package notnot.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import notnot.kernel.Verdict;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.draw.Mark;
import notnot.render.font.Cluster;
import notnot.render.font.Fonts;
import notnot.render.line.Line;
import notnot.render.markup.TextWriter;
import notnot.render.tree.Figure;
import notnot.render.tree.Fitter;
import notnot.render.tree.Shown;
import notnot.render.tree.Style;
import notnot.testing.RandomProofs;

/** The geometry of random trees, judged by the ink of their glyphs and not by the layout's own measures. */
class LayoutTest {
    private static final List<String> SYSTEMS = List.of("cpl", "ipl", "nj", "nk");
    private static final Pattern NAME = Pattern.compile("(?:𝒟|Γ|F)[₀-₉]+");

    private final Fonts fonts = new Fonts(List.of());
    private final Compositor compositor = new Compositor(fonts);

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void nothingOverlapsOrLeavesTheCanvasOrTheWidth(
            @ForAll @IntRange(max = 9999) int seed,
            @ForAll @IntRange(min = 2, max = 30) int size,
            @ForAll @IntRange(min = 190, max = 700) int points,
            @ForAll boolean gentzen) {
        double width = seed % 5 == 0 ? 0 : points;
        Figure figure = new Fitter(shown(seed, size, gentzen), compositor.metrics(), "", warning -> {})
                .fit(Rooms.of(Format.SVG, width));
        double rowWidth = width > 0 ? width - 2 * Drawing.MARGIN : figure.width();
        Drawing page = Drawing.pages(compositor.rows(figure, rowWidth), Double.POSITIVE_INFINITY)
                .get(0);

        assertThat(page.width()).isLessThanOrEqualTo(width > 0 ? width + 1e-6 : Double.MAX_VALUE);
        assertThat(figure.scale()).isBetween(0.8, 1.0);
        List<Rectangle2D> boxes = page.marks().stream()
                .map(this::ink)
                .sorted(Comparator.comparingDouble(Rectangle2D::getY))
                .toList();
        assertThat(boxes).allMatch(new Rectangle2D.Double(0, 0, page.width(), page.height())::contains);
        List<String> overlaps = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = i + 1;
                    j < boxes.size() && boxes.get(j).getY() < boxes.get(i).getMaxY();
                    j++) {
                if (boxes.get(i).intersects(boxes.get(j))) {
                    overlaps.add(boxes.get(i) + " and " + boxes.get(j));
                }
            }
        }
        assertThat(overlaps).isEmpty();
    }

    @Property(tries = 25, seed = "5", shrinking = ShrinkingMode.OFF)
    void textKeepsToItsColumnsAndDefinesExactlyTheNamesThatItUses(
            @ForAll @IntRange(max = 9999) int seed,
            @ForAll @IntRange(min = 2, max = 25) int size,
            @ForAll @IntRange(min = 50, max = 120) int columns,
            @ForAll boolean gentzen) {
        String text = TextWriter.write(new Fitter(shown(seed, size, gentzen), TextWriter.METRICS, "", warning -> {})
                .fit(Rooms.of(Format.TEXT, columns * Options.COLUMN)));

        assertThat(text.lines()).allMatch(line -> line.codePointCount(0, line.length()) <= columns);
        List<String> defined = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (MatchResult name : NAME.matcher(text).results().toList()) {
            (text.startsWith(" =", name.end()) ? defined : used).add(name.group());
        }
        assertThat(defined).containsExactlyInAnyOrderElementsOf(used);
    }

    @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
    void aBarSpansItsOwnPremisesAndConclusionOnly(@ForAll @IntRange(max = 9999) int seed) {
        Figure figure = new Fitter(shown(seed, 15, seed % 2 == 0), compositor.metrics(), "", warning -> {})
                .fit(Rooms.of(Format.HTML, 0));
        for (Figure.Part part : figure.parts()) {
            List<Rectangle2D> waiting = new ArrayList<>();
            part.tree().visit(0, (step, x, level) -> {
                Rectangle2D conclusion = new Rectangle2D.Double(x, 0, step.conclusionWidth(), 1);
                Rectangle2D span = conclusion.getBounds2D();
                step.premises().forEach(premise -> span.add(waiting.remove(waiting.size() - 1)));
                waiting.add(conclusion);
                assertThat(span.getMinX() - (x + step.barLeft())).isBetween(0.0, 2.0);
                assertThat(x + step.barRight() - span.getMaxX()).isBetween(0.0, 2.0);
            });
        }
    }

    private static Shown shown(int seed, int size, boolean gentzen) {
        Verdict verdict = RandomProofs.of(SYSTEMS.get(seed / 4 % 4), seed, size).verdict();
        Style.Kind kind = gentzen ? Style.Kind.GENTZEN : Style.Kind.SEQUENT;
        return new Shown(verdict, new Style(kind, null, Set.of(), Set.of(), false), false);
    }

    private Rectangle2D ink(Mark mark) {
        if (mark instanceof Mark.Box box) {
            return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
        }
        Mark.Text text = (Mark.Text) mark;
        Rectangle2D ems = ink(text.line());
        return new Rectangle2D.Double(
                text.x() + ems.getX() * text.size(),
                text.y() + ems.getY() * text.size(),
                ems.getWidth() * text.size(),
                ems.getHeight() * text.size());
    }

    private Rectangle2D ink(Line line) {
        Rectangle2D all = new Rectangle2D.Double();
        for (Cluster.Placed placed : fonts.cluster(line).glyphs()) {
            Rectangle2D glyph = placed.glyph().outline().getBounds2D();
            all.add(placed.x() + glyph.getMinX() * placed.size(), placed.y() + glyph.getMinY() * placed.size());
            all.add(placed.x() + glyph.getMaxX() * placed.size(), placed.y() + glyph.getMaxY() * placed.size());
        }
        return all;
    }
}
