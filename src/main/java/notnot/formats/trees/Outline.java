package notnot.formats.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import notnot.formats.trees.Figure.Bar;
import notnot.formats.trees.Line.Kind;
import notnot.limits.Limit;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** Tells the lines of a figure that claim something from those that are only drawing: blanks, dots and marks. */
final class Outline {
    private static final Pattern DOTS =
            Pattern.compile("(?:[⋮…⋯?]|\\. *\\. *\\.)[⋮…⋯?. ]*+(?:[𝒟ℰΠπD] *(?:₍[^₎]*₎|')*)?");
    private static final Pattern DERIVATION = Pattern.compile("[𝒟ℰℱ𝒫ΠπΣδ∇Dd] *(?:₍[^₎]*₎|⁽[^⁾]*⁾|')*");
    private static final String MARK = "⁽[^⁾]*⁾|₍[^₎]*₎|\\( *\\w+ *\\)|\\d+";
    private static final Pattern BRACKETED = Pattern.compile("(" + MARK + ")? *\\[(.*)] *(" + MARK + ")?");
    private static final Pattern RAISED_MARK = Pattern.compile("(.*[^⊃→ ]) *(⁽[(\\[]?(?:\\d+|[a-z])[)\\]]?⁾)");
    private static final Pattern LONE_MARK = Pattern.compile("[(\\[]?\\d+[)\\]]?");

    private static final Pattern LEAF_WORD =
            Pattern.compile("(?i)\\(?(?:premise|assumption|hyp|hypothesis|ax|axiom|given)\\.?\\)?");
    private static final Pattern NUMBER_BESIDE =
            Pattern.compile("(\\(\\d+\\)|\\[\\d+]) +(.+)|(.*[^ ]) +(\\(\\d+\\)|\\[\\d+])");
    private static final Pattern VARIABLE = Pattern.compile("(\\p{Ll} *(?:₍\\w+₎)?'*) *: *([^:]+)");

    /** Whether the conclusion is a typing or a sequent. Then nothing in a line but its brackets is a mark. */
    private final boolean typed;

    private Outline(boolean typed) {
        this.typed = typed;
    }

    static Line of(Source source, Figure figure) {
        if (figure.text().isEmpty()
                && figure.bar() == Bar.NONE
                && figure.above().size() == 1) {
            return of(source, figure.above().get(0));
        }
        if (figure.text().isEmpty() || DOTS.matcher(figure.text()).matches()) {
            throw new Unreadable("this tree has no conclusion", source.at(figure.offset()));
        }
        return new Outline(figure.text().contains(":") || isSequent(figure.text())).line(figure, 1);
    }

    static boolean isSequent(String text) {
        return text.contains("⊢") || text.contains("|-");
    }

    static boolean isDerivationName(String text) {
        return DERIVATION.matcher(text).matches();
    }

    /** A leaf's formula, without brackets and mark. */
    static String unmarked(String text) {
        return new Outline(true).leaf(text, "", 0).text();
    }

    private Line line(Figure figure, int height) {
        Limit.HEIGHT.require(height);
        List<Figure> above = new ArrayList<>();
        StringBuilder label = new StringBuilder(figure.label());
        boolean gap = gather(figure, above, label) || figure.bar() == Bar.DOTS;
        if (!gap && figure.bar() == Bar.NONE && above.size() == 1) {
            Figure only = above.get(0);
            if (only.text().equals(figure.text()) && figure.label().isEmpty()) {
                return line(only, height + 1);
            }
        }
        if (!gap && above.size() == 1 && label.isEmpty() && isCaption(above.get(0), figure)) {
            String caption = above.get(0).text();
            return LEAF_WORD.matcher(caption).matches()
                    ? new Line(Kind.INFERENCE, figure.text(), caption, List.of(), figure.offset())
                    : leaf(figure.text(), caption, figure.offset());
        }
        if (!gap && above.size() == 1 && isMembership(above.get(0)) && isSequent(figure.text())) {
            // The kernel checks for itself that the entry is in the context.
            return new Line(Kind.SKETCH, figure.text(), label.toString(), List.of(), figure.offset());
        }
        if (!gap && above.isEmpty()) {
            boolean bare = figure.bar() == Bar.NONE && label.isEmpty();
            Line leaf = leaf(figure.text(), "", figure.offset());
            if (bare || !leaf.label().isEmpty()) {
                return leaf;
            }
            return leaf.kind() == Kind.BRACKETED
                    ? leaf(figure.text(), label.toString().replaceAll("\\p{L}{2,}", ""), figure.offset())
                    : new Line(Kind.INFERENCE, figure.text(), label.toString(), List.of(), figure.offset());
        }
        List<Line> premises = new ArrayList<>();
        for (Figure premise : above) {
            if (gap && premise.above().isEmpty() && premise.bar() == Bar.NONE) {
                assumptions(premise.text()).forEach(text -> premises.add(leaf(text, "", premise.offset())));
            } else {
                premises.add(line(premise, height + 1));
            }
        }
        Kind kind = gap ? Kind.HOLE : figure.bar() == Bar.SINGLE ? Kind.INFERENCE : Kind.SKETCH;
        return new Line(kind, figure.text(), label.toString(), premises, figure.offset());
    }

    /** Whether a leaf only marks or names the line below it, as "(1)" and "premise" do. */
    private static boolean isCaption(Figure leaf, Figure below) {
        if (!leaf.above().isEmpty() || leaf.bar() != Bar.NONE) {
            return false;
        }
        boolean mark = LONE_MARK.matcher(leaf.text()).matches();
        if (below.bar() == Bar.NONE
                && (mark || (leaf.text().matches("\\p{Ll}") && below.text().matches("\\[.*]")))) {
            return true;
        }
        return (mark || LEAF_WORD.matcher(leaf.text()).matches())
                && !below.text().contains(leaf.text());
    }

    /** The side condition of an axiom, drawn as its premise: A ∈ Γ, or Γ(x) = A. */
    private static boolean isMembership(Figure figure) {
        return figure.above().stream()
                        .allMatch(
                                blank -> blank.text().isEmpty() && blank.above().isEmpty())
                && !isSequent(figure.text())
                && figure.text().matches(".+∈.+|Γ[^(]*\\([^()]+\\) *=.+");
    }

    /** Collects the nearest figures above that claim something, and says whether steps are left out on the way. */
    private static boolean gather(Figure below, List<Figure> claims, StringBuilder label) {
        boolean gap = false;
        for (Figure figure : below.above()) {
            boolean elided = isElision(figure, below);
            if (!elided && !figure.text().isEmpty()) {
                claims.add(figure);
                continue;
            }
            int before = claims.size();
            gap |= gather(figure, claims, label) || elided || figure.bar() == Bar.DOTS;
            // A blank conclusion under a bar is still to be filled in.
            gap |= figure.bar() != Bar.NONE && claims.size() > before;
            if (!figure.label().isEmpty()) {
                label.append(label.isEmpty() ? "" : " ").append(figure.label());
            }
        }
        return gap;
    }

    private static boolean isElision(Figure figure, Figure below) {
        String text = figure.text();
        if (DOTS.matcher(text).matches()) {
            return true;
        }
        // Over a bar, D and π are more likely atoms.
        boolean named = isDerivationName(text);
        return named
                && (text.startsWith("𝒟")
                        || isSequent(below.text())
                        || (below.bar() == Bar.NONE && !text.equals(below.text()) && figure.bar() == Bar.NONE));
    }

    private Line leaf(String text, String mark, int offset) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (!isSequent(text) && bracketed.matches() && isBalanced(bracketed.group(2))) {
            Line inside = withoutBrackets(bracketed.group(2).strip(), "", offset);
            String marks =
                    String.join(" ", mark, inside.label(), orBlank(bracketed.group(1)), orBlank(bracketed.group(3)));
            return new Line(Kind.BRACKETED, inside.text(), marks.strip(), List.of(), offset);
        }
        Matcher beside = NUMBER_BESIDE.matcher(text);
        if (!typed && mark.isEmpty() && beside.matches()) {
            int formula = beside.group(1) != null ? 2 : 3;
            return leaf(beside.group(formula), beside.group(formula == 2 ? 1 : 4), offset);
        }
        return withoutBrackets(text, mark, offset);
    }

    private Line withoutBrackets(String text, String mark, int offset) {
        Matcher raised = RAISED_MARK.matcher(text);
        if (!isSequent(text) && raised.matches()) {
            return marked(raised.group(1), (mark + " " + raised.group(2)).strip(), offset);
        }

        Matcher variable = VARIABLE.matcher(text);
        if (!typed && variable.matches()) {
            return marked(variable.group(2), variable.group(1).strip(), offset);
        }
        return new Line(mark.isEmpty() ? Kind.LEAF : Kind.BRACKETED, text, mark, List.of(), offset);
    }

    private static Line marked(String text, String mark, int offset) {
        boolean letter = mark.codePoints().anyMatch(Character::isLetter);
        return new Line(letter ? Kind.NAMED : Kind.BRACKETED, text, mark, List.of(), offset);
    }

    /** Over dots, one leaf may list several assumptions. An effect after a comma is not one. */
    private static List<String> assumptions(String text) {
        if (isSequent(text) || text.matches(".*, *[TN]")) {
            return List.of(text);
        }
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            depth += "([⁽₍".indexOf(c) >= 0 ? 1 : ")]⁾₎".indexOf(c) >= 0 ? -1 : 0;
            boolean nextBracket =
                    c == ' ' && i > 0 && "]⁾₎".indexOf(text.charAt(i - 1)) >= 0 && text.startsWith("[", i + 1);
            if (i == text.length() || (depth == 0 && (c == ',' || nextBracket))) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.removeIf(part -> part.isEmpty() || DOTS.matcher(part).matches());
        return parts;
    }

    private static boolean isBalanced(String text) {
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
        }
        return depth == 0;
    }

    private static String orBlank(@Nullable String text) {
        return text == null ? "" : text;
    }
}
