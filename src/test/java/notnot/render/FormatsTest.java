package notnot.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import notnot.render.draw.Drawing;
import notnot.render.draw.Ink;
import notnot.render.draw.Mark;
import notnot.render.draw.PdfWriter;
import notnot.render.font.Fonts;
import notnot.render.line.Line;
import notnot.testing.Cases;
import notnot.testing.Cli;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Each format, as its readers see it. */
class FormatsTest {
    private static final String PEIRCE = "derivations/cpl/peirce.json";
    private static final String NAMES = "src/test/resources/pictures/names.json";
    private static final String TITLE = "100% of $5 #1 \\input{x} </script> <b> & ^^M ~ _ \"q\" @FIGURE@";

    @TempDir
    Path folder;

    @Test
    void svgKeepsUsersTextAsTextAndWarnsOfAMissingGlyph() throws Exception {
        Path out = folder.resolve("names.svg");
        Cli run = Cli.run("render", NAMES, "--title", "-o", out);
        Document svg = xml(out);

        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(TITLE);
        assertThat(labels(svg)).contains(TITLE, "my_long_name, x_1_2, Gödel, α ⊢ Gödel ∧ α");
        assertThat(run.err()).contains("명 (U+BA85)", "--font");
    }

    @Test
    void aFontOfTheUsersSuppliesAGlyphThatNoBundledUprightFontHas() throws IOException {
        Path font = folder.resolve("italic.ttf");
        try (InputStream in = getClass().getResourceAsStream("/notnot/fonts/DejaVuSerif-Italic.ttf")) {
            Files.copy(in, font);
        }
        String titled = Files.readString(Path.of(PEIRCE)).replace("Peirce's law", "\\uF6C4");

        assertThat(Cli.withInput(titled, "render", "-", "--title", "--format", "svg")
                        .err())
                .contains("U+F6C4");
        Cli supplied = Cli.withInput(titled, "render", "-", "--title", "--format", "svg", "--font", font);
        assertThat(supplied.err()).isEmpty();
        assertThat(supplied.out()).contains("<path id=\"u0g");
    }

    @Test
    void pdfHasEmbeddedFontsAndTextAndFlowsOntoPages() throws IOException {
        Path out = draw("long.pdf", "render", PEIRCE, "--with", "standard", "--width", "6cm");
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            assertThat(pdf.getNumberOfPages()).isGreaterThan(1);
            assertThat(pdf.getPages()).allMatch(page -> page.getMediaBox().getWidth() <= Options.points("6cm"));
            assertThat(new PDFTextStripper().getText(pdf)).contains("Hyp", "⊢", "⊃");
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).isNotEmpty();
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void pngHasTheSizeOfTheSvgAtItsResolution() throws Exception {
        String width = xml(draw("a.svg", "render", PEIRCE)).getDocumentElement().getAttribute("width");
        BufferedImage png =
                ImageIO.read(draw("a.png", "render", PEIRCE, "--dpi", "144").toFile());

        assertThat((double) png.getWidth()).isCloseTo(2 * Options.points(width), within(1.0));
        int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        assertThat(Arrays.stream(pixels).filter(rgb -> (rgb & 255) < 128).count())
                .isBetween(pixels.length / 100L, pixels.length / 10L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "png", "html", "tex", "dot"})
    void theSameInputGivesTheSameBytes(String extension) throws IOException {
        Path first = draw("1." + extension, "render", PEIRCE, "--width", "6cm");
        assertThat(draw("2." + extension, "render", PEIRCE, "--width", "6cm")).hasSameBinaryContentAs(first);
    }

    @Test
    void latexEscapesUsersText() {
        Cli run = Cli.run("render", NAMES, "--title", "--standalone");
        assertThat(run.out().substring(run.out().indexOf("\\documentclass")))
                .contains(
                        "100\\% of \\$5 \\#1 \\textbackslash{}input\\{x\\}",
                        "\\textit{my\\_long\\_name}", "\\alpha", "A_{1}''")
                .doesNotContain("\\input", "\\rule", "명");
        assertThat(run.out()).doesNotContain("^^M").endsWith("\\end{document}\n");
        assertThat(run.err()).contains("pdflatex has no glyph for 명");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ebproof", "bussproofs"})
    void fittedLatexReadsBackAsTheSameDerivation(String dialect) throws IOException {
        for (String style : List.of("sequent", "gentzen")) {
            Path tex = draw(
                    style + ".tex",
                    "render",
                    PEIRCE,
                    "--with",
                    "standard",
                    "--format",
                    dialect,
                    "--style",
                    style,
                    "--width",
                    "9cm");
            assertThat(tex).content().contains("\\mathcal{D}_{1} =");
            assertThat(Cli.run("check", tex).out()).contains("valid in ipl (38 steps)");
        }
    }

    @Test
    void latexHasCyrillicLettersAndReadsBack() {
        Path tex = folder.resolve("cyrillic.tex");
        Cli run = Cli.run("render", "src/test/resources/pictures/cyrillic.json", "--title", "-o", tex);
        assertThat(run.err()).isEmpty();
        assertThat(tex)
                .content(StandardCharsets.UTF_8)
                .contains("\\textit{дождь}", "\\notnotletter{д}{\\char100}", "\\notnotletter{Ж}{\\char17}")
                .doesNotContain("U+04");
        assertThat(Cli.run("check", tex).out()).contains("valid in nj", "∧ дождь) ∧ Ж");
    }

    @Test
    void latexTakesSmallerTypeToSaveASplit() {
        assertThat(Cli.run("render", PEIRCE, "--format", "latex", "--width", "20cm")
                        .out())
                .contains("\\fontsize{10}{12}");
        assertThat(Cli.run("render", PEIRCE, "--format", "latex", "--width", "6.5cm")
                        .out())
                .containsPattern("fontsize\\{[89]}")
                .doesNotContain("\\mathcal{D}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "latex"})
    void aProofOfPrincipiaFitsInADozenParts(String format) {
        String figure = Cli.run("render", Cases.path("principia/pm1.4.json"), "--width", "12cm", "--format", format)
                .out();
        assertThat(Pattern.compile("(𝒟[₀-₉]+|\\{D}_\\{\\d+}) =")
                        .matcher(figure)
                        .results()
                        .count())
                .isBetween(1L, 12L);
    }

    @Test
    void pdfPlacesEachGlyphWhereTheLayoutHasIt() throws IOException {
        Fonts fonts = new Fonts(List.of());
        Line line = Line.prose("x₁₂ + y²  ".repeat(20));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfWriter.write(
                List.of(new Drawing(900, 30, List.of(new Mark.Text(line, 5, 20, 10, Ink.BLACK)))), "", fonts, bytes);
        List<TextPosition> shown = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    shown.add(glyph);
                }
            }.getText(pdf);
        }
        assertThat(shown).zipSatisfy(fonts.cluster(line).glyphs(), (glyph, placed) -> {
            assertThat((double) glyph.getX()).isCloseTo(5 + 10 * placed.x(), within(0.05));
            assertThat((double) glyph.getY()).isCloseTo(20 + 10 * placed.y(), within(0.05));
        });
    }

    @Test
    void latexNamesASystemFileFromWhereItLies() {
        Path tex = draw("modal.tex", "render", "derivations/modal/distribution.json");
        assertThat(Cli.run("check", tex).exitCode()).isZero();
    }

    @Test
    void htmlIsSelfContainedAndUsersTextEndsNoElement() {
        String html = Cli.run("render", NAMES, "--format", "html").out();
        assertThat(html).contains("&lt;/script&gt; &lt;b&gt;").doesNotContain("<b>", "src=", "href=");
        assertThat(html.split("</script>", -1)).hasSize(3);
    }

    @Test
    void dotHasEachSharedSubderivationOnce() {
        String dot = Cli.run("render", "derivations/cpl/shared-lemma.json", "--style", "graph")
                .out();
        assertThat(dot).startsWith("digraph").containsOnlyOnce("Peirce\\n").containsOnlyOnce("fillcolor=\"#");
        assertThat(Cli.run("render", NAMES, "--format", "dot").out()).contains("my \\\\rule] &amp; <#1>");
    }

    @Test
    void oneComparisonIsDrawnAsTreesAndSeveralArePlotted() throws Exception {
        assertThat(labels(xml(draw("one.svg", "compare", PEIRCE, "--with", "standard"))))
                .contains(
                        "8 steps",
                        "38 steps (×4.75)",
                        "((A ⊃ B) ⊃ A) ⊃ A",
                        "Grey steps were added by the translation.");
        assertThat(labels(xml(draw(
                        "many.svg",
                        "compare",
                        PEIRCE,
                        PEIRCE.replace("peirce", "contraposition"),
                        "--with",
                        "standard,selective"))))
                .contains("steps of the source", "steps of the translation")
                .anyMatch(label -> label.startsWith("standard (×"))
                .anyMatch(label -> label.startsWith("selective (×"));
    }

    @Test
    void rulesComeWithTheSetsThatTheirConditionsName() throws Exception {
        assertThat(labels(xml(draw("rules.svg", "rules", "lambda-2"))))
                .contains("Γ, x:A ⊢ x : A", "Rules = {(*, *, *), (□, *, *)}");
        assertThat(labels(xml(draw("lj.svg", "rules", "lj")))).anyMatch(label -> label.contains("at most 1 formula"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --width 12              | is no width
            --width 1cm             | give a greater --width
            --dpi 0                 | --dpi must be between
            --format jpeg           | jpeg
            --format svg --standalone | is for LaTeX
            --format svg --font pom.xml | is not a TrueType or OpenType font
            --format html --style graph | a graph can be written as
            --arrow x               | supset
            """)
    void aWrongOptionIsExplained(String options, String message) {
        Cli run = Cli.run((Object[]) ("render " + PEIRCE + " " + options).split(" +"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    private Path draw(String name, String... command) {
        Path out = folder.resolve(name);
        Cli run =
                Cli.run(Stream.concat(Stream.of(command), Stream.of("-o", out)).toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return out;
    }

    private static Document xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static List<String> labels(Document svg) {
        NodeList groups = svg.getElementsByTagName("g");
        return IntStream.range(0, groups.getLength())
                .mapToObj(i -> ((Element) groups.item(i)).getAttribute("aria-label"))
                .toList();
    }
}
