package notnot.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import notnot.kernel.Checked;
import notnot.kernel.ProofSystem;
import notnot.kernel.Verdict;
import notnot.limits.DeepStack;
import notnot.measure.Comparison;
import notnot.render.chart.Panels;
import notnot.render.chart.Plot;
import notnot.render.draw.Compositor;
import notnot.render.draw.Drawing;
import notnot.render.draw.PdfWriter;
import notnot.render.draw.PngWriter;
import notnot.render.draw.SvgWriter;
import notnot.render.font.Fonts;
import notnot.render.graph.DotWriter;
import notnot.render.graph.GraphView;
import notnot.render.line.Line;
import notnot.render.markup.HtmlWriter;
import notnot.render.markup.LatexWriter;
import notnot.render.markup.TextWriter;
import notnot.render.tree.Figure;
import notnot.render.tree.Fitter;
import notnot.render.tree.Metrics;
import notnot.render.tree.Room;
import notnot.render.tree.RuleTable;
import notnot.render.tree.Shown;
import notnot.render.tree.Style;
import notnot.text.JsonValue;
import notnot.text.LatexText;
import notnot.text.Unreadable;
import notnot.text.WholeFile;

/** Draws derivations, rules and comparisons. The same input gives the same bytes; the stream is left open. */
public final class Picture {
    private static final int PRINT_DPI = 300;
    private static final int DOT_COLUMNS = 120;
    private static final int SCREEN_DPI = 96;
    private static final double COMFORTABLE_PIXELS = 30e6;

    /** Makes a figure once its medium is known. */
    private interface Subject {
        Figure figure(Metrics metrics, Room room);
    }

    private final Format format;
    private final Options options;
    private final Consumer<String> warnings;
    private final Function<ProofSystem, JsonValue> references;
    private final Room room;

    /** A warning is one line, about something that was done differently than the user might expect. */
    public Picture(Format format, Options options, Consumer<String> warnings) {
        this(format, options, warnings, system -> system.description().reference());
    }

    /** LaTeX names its system in a comment; {@code references} says how, as seen from where the file will lie. */
    public Picture(
            Format format, Options options, Consumer<String> warnings, Function<ProofSystem, JsonValue> references) {
        this.references = references;
        this.format = format;
        this.options = options;
        this.warnings = warnings;
        this.room = Rooms.of(format, options.width());
    }

    /** Draws any verdict, with its wrong steps marked. */
    public void derivation(Verdict verdict, OutputStream out) throws IOException {
        onDeepStack(
                stream -> {
                    Style style = options.style();
                    if (style.kind() == Style.Kind.GENTZEN && !Shown.hasGentzenStyle(verdict)) {
                        warnings.accept("the contexts of " + verdict.system().name()
                                + " cannot be left out, so it is drawn with sequents");
                    }
                    String title = Line.printable(
                            Objects.requireNonNullElse(verdict.derivation().title(), ""));
                    Shown shown = new Shown(verdict, style, format == Format.HTML);
                    Function<Metrics, Fitter> fitter =
                            metrics -> new Fitter(shown, metrics, style.titled() ? title : "", warnings);
                    if (format == Format.DOT || style.kind() == Style.Kind.GRAPH) {
                        graph(shown, fitter, title, stream);
                    } else {
                        figure(
                                verdict.system(),
                                title,
                                (metrics, given) -> fitter.apply(metrics).fit(given),
                                stream);
                    }
                },
                out);
    }

    /** The remarks are set under the rules. */
    public void rules(ProofSystem system, List<String> remarks, OutputStream out) throws IOException {
        if (format == Format.DOT || options.style().kind() == Style.Kind.GRAPH) {
            throw new Unreadable("rules cannot be drawn as a graph");
        }
        ProofSystem.Description about = system.description();
        String title = Line.printable(about.title().isEmpty() ? about.name() : about.title());
        Picture page = options.width() > 0
                ? this
                : new Picture(format, options.withWidth(Rooms.PAGE_WIDTH), warnings, references);
        Subject table = (metrics, given) -> RuleTable.of(
                system,
                options.style(),
                options.style().titled() ? title : "",
                remarks,
                metrics,
                given.part().width());
        onDeepStack(stream -> page.figure(system, title, table, stream), out);
    }

    /** One comparison that has its derivations is drawn as trees at one scale; anything else is plotted. */
    public void comparisons(List<Comparison> comparisons, OutputStream out) throws IOException {
        if (!format.isImage() || options.style().kind() == Style.Kind.GRAPH) {
            throw new Unreadable("sizes are drawn as trees or a plot, in SVG, PNG or PDF");
        }
        Compositor compositor = new Compositor(new Fonts(options.fonts()));
        boolean trees =
                comparisons.size() == 1 && comparisons.get(0).rows().stream().allMatch(row -> row.derivation() != null);
        onDeepStack(
                stream -> {
                    List<Drawing> rows = trees
                            ? new Panels(comparisons.get(0), compositor)
                                    .rows(
                                            tree -> panel(tree, compositor),
                                            room.part().width())
                            : List.of(new Plot(comparisons, compositor)
                                    .draw(room.asked() ? room.part().width() : Plot.USUAL_WIDTH));
                    image(rows, "Sizes of derivations and their translations", compositor.fonts(), stream);
                },
                out);
    }

    private List<Drawing> panel(Checked derivation, Compositor compositor) {
        Shown shown = new Shown(derivation.verdict(), options.style().marking(Style.Mark.ADDED), false);
        Room oneScale = new Room(room.part(), room.part(), true, Rooms.FULL_SIZE);
        Figure figure = new Fitter(shown, compositor.metrics(), "", warnings).fit(oneScale);
        return compositor.rows(figure, rowWidth(figure));
    }

    private void graph(Shown shown, Function<Metrics, Fitter> fitter, String title, OutputStream out)
            throws IOException {
        if (format == Format.DOT) {
            text(
                    DotWriter.labelled(
                            shown.nodes(),
                            fitter.apply(TextWriter.METRICS).unarranged(DOT_COLUMNS / 2.0, DOT_COLUMNS),
                            title),
                    out);
        } else if (format.isImage()) {
            Compositor compositor = new Compositor(new Fonts(options.fonts()));
            image(
                    GraphView.rows(
                            shown.nodes(),
                            fitter.apply(compositor.metrics()),
                            compositor,
                            Rooms.forGraph(room),
                            warnings),
                    title,
                    compositor.fonts(),
                    out);
        } else {
            throw new Unreadable("a graph can be written as DOT, SVG, PNG or PDF");
        }
    }

    private void figure(ProofSystem system, String title, Subject subject, OutputStream out) throws IOException {
        switch (format) {
            case TEXT -> text(TextWriter.write(subject.figure(TextWriter.METRICS, room)), out);
            case EBPROOF, BUSSPROOFS -> {
                LatexWriter writer = new LatexWriter(
                        LatexWriter.Dialect.valueOf(format.name()),
                        system,
                        references.apply(system),
                        room.asked() ? room.part().width() : 0);
                Figure figure = subject.figure(writer.metrics(), room);
                text(writer.write(figure, title, options.standalone()), out);
                warnOf(writer.missing(), "pdflatex has no glyph for %s; the code point is written instead");
            }
            default -> {
                Compositor compositor = new Compositor(new Fonts(options.fonts()));
                Figure figure = subject.figure(compositor.metrics(), room);
                if (format == Format.HTML) {
                    text(HtmlWriter.write(figure, title, compositor), out);
                    warnOfGlyphs(compositor.fonts());
                } else {
                    image(compositor.rows(figure, rowWidth(figure)), title, compositor.fonts(), out);
                }
            }
        }
    }

    /** The width in which a figure's parts may stand side by side. */
    private double rowWidth(Figure figure) {
        return room.asked() ? room.part().width() : figure.width();
    }

    private void image(List<Drawing> rows, String title, Fonts fonts, OutputStream out) throws IOException {
        List<Drawing> pages = Drawing.pages(rows, format == Format.PDF ? Rooms.PAGE_HEIGHT : Double.POSITIVE_INFINITY);
        switch (format) {
            case PDF -> PdfWriter.write(pages, title, fonts, out);
            case PNG -> PngWriter.write(pages.get(0), title, dpi(pages.get(0)), fonts, out);
            default -> SvgWriter.write(pages.get(0), title, fonts, out);
        }
        warnOfGlyphs(fonts);
    }

    private int dpi(Drawing drawing) {
        double pixels = PngWriter.pixels(drawing, PRINT_DPI);
        if (options.dpi() > 0 || pixels <= COMFORTABLE_PIXELS) {
            return options.dpi() > 0 ? options.dpi() : PRINT_DPI;
        }
        int dpi = Math.max(SCREEN_DPI, (int) (PRINT_DPI * Math.sqrt(COMFORTABLE_PIXELS / pixels)));
        warnings.accept("the picture is large, so it has " + dpi + " dots per inch; --dpi chooses another resolution");
        return dpi;
    }

    private void warnOfGlyphs(Fonts fonts) {
        warnOf(fonts.missing(), "no font has a glyph for %s; the code point is drawn instead, and --font adds a font");
    }

    private void warnOf(Set<Integer> characters, String message) {
        if (!characters.isEmpty()) {
            List<String> listed = characters.stream()
                    .limit(8)
                    .map(character -> Character.toString(character) + " (" + LatexText.code(character) + ")")
                    .toList();
            warnings.accept(message.replace(
                    "%s", String.join(", ", listed) + (characters.size() > listed.size() ? ", …" : "")));
        }
    }

    private static void text(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void onDeepStack(WholeFile.Content content, OutputStream out) throws IOException {
        try {
            DeepStack.call(() -> {
                try {
                    content.writeTo(out);
                    return out;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
