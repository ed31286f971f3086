package notnot.formats.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.formats.trees.Figure.Bar;
import org.jspecify.annotations.Nullable;

/** The commands of bussproofs and bussproofs-extra. */
final class Bussproofs {
    private static final Map<String, Integer> PREMISES = premises();
    private static final Set<String> LABELS = Symbols.words("LeftLabel RightLabel LL RL");
    private static final Set<String> DOTS = Symbols.words("Deduce DeduceC");
    private static final Set<String> LINE_LABELS =
            Symbols.words("LeftLineLabel RightLineLabel LeftSubproofLabel RightSubproofLabel");
    private static final Set<String> PLACEMENT = Symbols.words("""
            solidLine alwaysSolidLine centerAlignProof bottomAlignProof normalAlignProof rootAtTop rootAtBottom
            alwaysRootAtTop alwaysRootAtBottom EnableBpAbbreviations shortDeduce dotsDeduce ddotsDeduce dotsdDeduce
            straightDeduce branchDeduce alwaysDeduce""");
    private static final Map<String, Bar> BARS = Map.of(
            "noLine", Bar.NONE,
            "singleLine", Bar.SINGLE,
            "doubleLine", Bar.LOOSE,
            "dottedLine", Bar.LOOSE,
            "dashedLine", Bar.LOOSE);

    private final Arguments arguments;
    private Bar usualBar = Bar.SINGLE;
    private @Nullable Bar nextBar;
    private String left = "";
    private String right = "";

    Bussproofs(Arguments arguments) {
        this.arguments = arguments;
    }

    static boolean isDisplay(String command) {
        return command.equals("DisplayProof") || command.equals("DP");
    }

    static boolean has(String command) {
        return PREMISES.containsKey(command)
                || LABELS.contains(command)
                || DOTS.contains(command)
                || BARS.containsKey(command)
                || isDisplay(command);
    }

    /** A file that redefines these only restyles them, by means that cannot be followed. Abbreviations are free. */
    static boolean keepsItsMeaning(String command) {
        return command.length() > 4 && has(command);
    }

    /** Whether the command adds a line to a tree. */
    boolean draws(TexToken command) {
        String name = command.text();
        return (PREMISES.containsKey(name) || DOTS.contains(name))
                && (name.endsWith("C") || name.length() > 4 || arguments.input().sees("$"));
    }

    void draw(TexToken command, TreeStack stack) {
        TexInput input = arguments.input();
        String text = arguments.text(input.skip("$") ? input.upTo(command, "$") : input.argument(command));
        int premises = PREMISES.getOrDefault(command.text(), 1);
        if (premises == 0) {
            stack.leaf(command, text);
            return;
        }
        Bar bar = DOTS.contains(command.text()) ? Bar.DOTS : nextBar == null ? usualBar : nextBar;
        String label = (left + " " + right).strip();
        endInference();
        stack.infer(command, premises, bar, label, text);
    }

    /** Takes the command if it says how the next inference looks. */
    boolean style(TexToken command) {
        String name = command.text();
        if (LABELS.contains(name) && (name.length() > 2 || arguments.input().sees("{"))) {
            String label = arguments.text(command);
            left = name.startsWith("L") ? label : left;
            right = name.startsWith("R") ? label : right;
        } else if (LINE_LABELS.contains(name)) {
            arguments.input().argument(command);
        } else if (BARS.containsKey(name)) {
            nextBar = BARS.get(name);
        } else if (name.equals("alwaysNoLine") || name.equals("alwaysSingleLine")) {
            usualBar = name.equals("alwaysNoLine") ? Bar.NONE : Bar.SINGLE;
        } else {
            // Where every bar is double or dashed, that says nothing about one of them.
            return PLACEMENT.contains(name) || name.matches("always(Double|Dotted|Dashed)Line");
        }
        return true;
    }

    void endTree() {
        usualBar = Bar.SINGLE;
        endInference();
    }

    private void endInference() {
        nextBar = null;
        left = "";
        right = "";
    }

    private static Map<String, Integer> premises() {
        List<String> names = List.of("Axiom", "UnaryInf", "BinaryInf", "TrinaryInf", "QuaternaryInf", "QuinaryInf");
        List<String> abbreviations = List.of("AX", "UI", "BI", "TI", "QI", "QuI");
        Map<String, Integer> premises = new HashMap<>();
        for (int count = 0; count < names.size(); count++) {
            for (String name : List.of(names.get(count), abbreviations.get(count))) {
                premises.put(name, count);
                premises.put(name + "C", count);
            }
        }
        return Map.copyOf(premises);
    }
}
