package notnot.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import notnot.kernel.ProofSystem;
import notnot.measure.Comparison;
import notnot.render.Format;
import notnot.render.Options;
import notnot.render.Picture;
import notnot.render.tree.Style;
import notnot.systems.Legend;
import notnot.systems.SystemReference;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws, and the pictures of {@code compare} and {@code rules}. */
final class Pictures {
    private static final int GREATEST_DPI = 9600;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The widest that a picture may be, in cm, mm, in, pt, px, or ch (columns of text).")
    @Nullable
    String width;

    @Option(names = "--style", paramLabel = "STYLE", description = "sequent, gentzen or graph.")
    Style.@Nullable Kind style;

    @Option(names = "--arrow", paramLabel = "ARROW", description = "Draw implication as ⊃ (supset) or → (to).")
    @Nullable
    String arrow;

    @Option(
            names = "--mark",
            split = ",",
            paramLabel = "STEPS",
            description =
                    "Set apart the steps that are classical, have the effect N, or were added by --with: classical, effect or added.")
    List<Style.Mark> marks = new ArrayList<>();

    @Option(names = "--fold", description = "All three of the following.")
    boolean fold;

    @Option(names = "--fold-weakening", description = "Draw a chain of weakenings as one step.")
    boolean foldWeakening;

    @Option(names = "--fold-formation", description = "Leave out the premises that say that a type is well formed.")
    boolean foldFormation;

    @Option(names = "--name-contexts", description = "Name long contexts, with a legend.")
    boolean nameContexts;

    @Option(names = "--title", description = "Draw the title too.")
    boolean titled;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG picture; 300 by default.")
    @Nullable
    Integer dpi;

    @Option(
            names = "--font",
            paramLabel = "FILE",
            description = "A font for characters that the bundled ones lack. May be repeated.")
    List<String> fonts = new ArrayList<>();

    @Option(names = "--standalone", description = "Write LaTeX as a whole document.")
    boolean standalone;

    @Option(names = "--bussproofs", description = "Write LaTeX for bussproofs, not ebproof.")
    boolean bussproofs;

    /** Whether {@code compare} draws into a file of this name. */
    static boolean isImage(Output output) {
        return Format.named(output.extension()).filter(Format::isImage).isPresent();
    }

    /** One comparison has its derivations, and is drawn as trees; several are plotted. */
    void comparisons(List<Comparison> comparisons, Output output) {
        Picture picture = picture(null, output, Style.Kind.GENTZEN);
        output.write(out -> picture.comparisons(comparisons, out));
    }

    void rules(ProofSystem system, Output output) {
        Picture picture = picture(null, output, Style.Kind.SEQUENT);
        output.write(out -> picture.rules(
                system, Legend.lines(system).stream().map(line -> line + ".").toList(), out));
    }

    /** In the format that is named, or else that of the output's extension. */
    Picture picture(@Nullable String formatName, Output output, Style.Kind usualStyle) {
        if (dpi != null && (dpi < 1 || dpi > GREATEST_DPI)) {
            throw new Unreadable("--dpi must be between 1 and " + GREATEST_DPI);
        }
        Options options = new Options(
                new Style(style == null ? usualStyle : style, arrow(), Set.copyOf(marks), folds(), titled),
                width == null ? 0 : Options.points(width),
                dpi == null ? 0 : dpi,
                fonts.stream().map(Inputs::path).toList(),
                standalone);
        return new Picture(
                format(formatName, output),
                options,
                warning -> output.terminal().err().line(ReportText.safe("notnot: " + warning)),
                system -> SystemReference.from(folder(output), system));
    }

    private static Path folder(Output output) {
        String file = output.file();
        return file == null ? Path.of("") : Inputs.path(file).resolveSibling("");
    }

    private Format format(@Nullable String given, Output output) {
        String name = given != null ? given : output.extension();
        if (name.isEmpty()) {
            name = standalone || bussproofs ? "latex" : style == Style.Kind.GRAPH ? "dot" : "text";
        }
        List<String> known = List.of(
                "svg", "png", "pdf", given == null ? "tex" : "latex", given == null ? "txt" : "text", "dot", "html");
        String unknown = Words.unknown(given == null ? "picture extension" : "format", name, known);
        Format format = Format.named(name).orElseThrow(() -> new Unreadable(unknown));
        if ((standalone || bussproofs) && format != Format.EBPROOF && format != Format.BUSSPROOFS) {
            throw new Unreadable((standalone ? "--standalone" : "--bussproofs") + " is for LaTeX; write a .tex file");
        }
        boolean toTerminal = (output.file() == null || output.file().equals("-"))
                && output.terminal().out().interactive();
        if (toTerminal && (format == Format.PNG || format == Format.PDF)) {
            throw new Unreadable("a terminal cannot show " + format + "; name a file with -o");
        }
        return bussproofs ? Format.BUSSPROOFS : format;
    }

    private @Nullable String arrow() {
        return arrow == null
                ? null
                : switch (arrow.toLowerCase(Locale.ROOT).replace("\\", "")) {
                    case "⊃", "supset", "horseshoe" -> "⊃";
                    case "→", "->", "to", "arrow", "rightarrow" -> "→";
                    default -> throw new Unreadable(Words.unknown("arrow", arrow, List.of("supset", "to")));
                };
    }

    private Set<Style.Fold> folds() {
        Map<Style.Fold, Boolean> asked = Map.of(
                Style.Fold.WEAKENING,
                foldWeakening,
                Style.Fold.FORMATION,
                foldFormation,
                Style.Fold.CONTEXTS,
                nameContexts);
        return asked.keySet().stream()
                .filter(kind -> fold || asked.getOrDefault(kind, false))
                .collect(Collectors.toSet());
    }
}
