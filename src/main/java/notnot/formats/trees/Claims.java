package notnot.formats.trees;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Parses the lines of one tree in one system, under the habits of notation that the whole tree shows. */
final class Claims {
    static final Pattern FIRST_ORDER = Pattern.compile("[∀∃]|[\\p{L}₎]\\(");

    private static final Pattern HYPOTHESIS_NAME = Pattern.compile("(^|,) *\\p{Ll}[\\p{N}']* *:");
    private static final Pattern SET_SIGNS = Pattern.compile("[{}∅·]");
    private static final Pattern RAISED_DOMAIN = Pattern.compile("(λ *[^ .:⁽]+) *⁽([^⁾]*)⁾");
    private static final Pattern COMMAND = Pattern.compile("\\\\[A-Za-z@]+");
    private static final Pattern SEQUENT_ARROW = Pattern.compile("[⇒⟹⟶]");
    private static final Pattern LETTER_WITHOUT_BANG = Pattern.compile("(?<![!\\p{L}₍])\\p{L}");
    private static final Pattern DECORATED_TURNSTILE = Pattern.compile("⊢ *(?:₍[^₎]*₎|⁽[^⁾]*⁾)");
    private static final Pattern HOARE = Pattern.compile("\\{[^{}]*}[^{}]+\\{");
    private static final Pattern TRUE = Pattern.compile("(?<=[^⊢¬∧∨⊃→, ]) +true\\b");
    private static final Pattern FULL_STOP = Pattern.compile("(?<=[^. ]) *[.,;]$");
    private static final Pattern LETTER_V = Pattern.compile("(?<=[\\p{L}\\p{N})⊥⊤] {1,9})v(?= +[\\p{L}(¬~⊥⊤])");

    private final Source source;
    private final Dialect dialect;
    private final Parser parser;
    private final UnaryOperator<String> habits;
    private final Map<String, Judgment> parsed = new HashMap<>();
    private final FormulaMap folded = new FormulaMap(Claims::foldNegation);

    Claims(Source source, Dialect dialect, List<Line> lines, Map<String, String> legend) {
        this.source = source;
        this.dialect = dialect;
        this.habits = habits(dialect, lines.stream().map(Line::text).toList());
        Map<String, String> definitions = new HashMap<>();
        legend.forEach(
                (name, text) -> definitions.put(typed(name), dialect.isLogic() ? listed(typed(text)) : typed(text)));
        this.parser = new Parser(dialect.system().notation(), definitions);
    }

    /** Whether the text has a sign that may be its turnstile. */
    static boolean hasTurnstile(String text) {
        return Outline.isSequent(text) || SEQUENT_ARROW.matcher(text).find();
    }

    Judgment of(Line line) {
        Judgment judgment = parsed.get(line.text());
        if (judgment == null) {
            String text = typed(line.text());
            requireKnownCommands(text, line);
            try {
                judgment = parser.judgment(text);
            } catch (SyntaxError e) {
                throw new Unreadable(reason(text, e), source.at(line.offset()));
            }
            judgment = dialect.foldsNegation() ? fold(judgment) : judgment;
            parsed.put(line.text(), judgment);
        }
        return judgment;
    }

    void requireKnownCommands(String text, Line line) {
        Matcher command = COMMAND.matcher(text);
        if (command.find()) {
            throw new Unreadable(Figure.unknownCommand(command.group()), source.at(line.offset()));
        }
    }

    private String typed(String text) {
        String typed = Scripts.typed(RAISED_DOMAIN.matcher(habits.apply(text)).replaceAll("$1:$2"))
                .strip();
        if (dialect.isLogic()) {
            typed = TRUE.matcher(typed).replaceAll("").replace('[', '(').replace(']', ')');
            typed = LETTER_V.matcher(typed).replaceAll("∨");
            if (typed.lastIndexOf(':') < typed.indexOf('⊢')) {
                typed = HYPOTHESIS_NAME.matcher(typed).replaceAll("$1");
            }
            int turnstile = typed.indexOf('⊢');
            typed = turnstile < 0 ? typed : listed(typed.substring(0, turnstile)) + " " + typed.substring(turnstile);
        }
        return FULL_STOP.matcher(typed.strip()).replaceFirst("");
    }

    /** A context that is written as a set, such as Γ ∪ {A, B}, as a plain list. */
    private static String listed(String context) {
        if (!SET_SIGNS.matcher(context).find() && !context.contains(";") && !context.contains("∪")) {
            return context.strip();
        }
        return Stream.of(context.split("[,;∪]"))
                .map(entry -> entry.strip().replaceAll("^\\{|}$|^[∅·]$", "").strip())
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static UnaryOperator<String> habits(Dialect dialect, List<String> texts) {
        boolean arrows = usesArrowAsTurnstile(texts);
        // The Open Logic Project writes !A for a formula. If all letters are so written, dropping the sign merges none.
        boolean bangs = dialect.isLogic()
                && texts.stream()
                        .noneMatch(
                                text -> LETTER_WITHOUT_BANG.matcher(text).find() || text.matches(".*!(?!\\p{Lu}).*"));
        return text -> {
            String plain = arrows ? SEQUENT_ARROW.matcher(text).replaceAll("⊢") : text;
            plain = dialect.isLogic() ? DECORATED_TURNSTILE.matcher(plain).replaceAll("⊢") : plain;
            return bangs ? plain.replace("!", "") : plain;
        };
    }

    /** Each line has one long or double arrow, and some line shows that it is no implication. */
    private static boolean usesArrowAsTurnstile(List<String> texts) {
        return texts.stream()
                        .allMatch(text -> !Outline.isSequent(text)
                                && SEQUENT_ARROW.matcher(text).results().count() == 1)
                && texts.stream()
                        .anyMatch(
                                text -> text.matches("[⇒⟹⟶].*|.*[,→⊃].*|.*[⇒⟹⟶]") || text.matches("(.+?) *[⇒⟹⟶] *\\1"))
                && texts.size() > 1;
    }

    private String reason(String text, SyntaxError error) {
        String quoted = Words.quote(text.replaceAll(" +", " "));
        String foreign = dialect.isLogic() ? foreign(text) : null;
        return foreign == null
                ? "cannot read " + quoted + " in " + dialect.system().name() + ": " + error.reason()
                : quoted + " is not propositional logic: " + foreign;
    }

    private static @Nullable String foreign(String text) {
        if (HOARE.matcher(text).find()) {
            return "it looks like a Hoare triple";
        }
        if (text.contains(":")) {
            return "it looks like a typing judgment; name its system with --system";
        }
        if (text.matches(".*[∀∃].*")) {
            return "it has a quantifier";
        }
        if (text.matches(".*[□◇].*")) {
            return "it has a modal operator; name a system that has one with --system";
        }
        if (text.matches(".*[\\p{L}₀-₉]\\(.*")) {
            return "it applies a predicate to terms";
        }
        return text.matches(".*(=(?!>)|[≠≤≥∈]).*") ? "it relates terms" : null;
    }

    private Judgment fold(Judgment judgment) {
        List<Context> contexts = judgment.contexts().stream()
                .map(context -> Context.of(
                        context.entries().stream().map(folded::of).distinct().toList()))
                .toList();
        return new Judgment(
                judgment.form(),
                contexts,
                judgment.parts().stream().map(folded::of).toList());
    }

    private static Expr foldNegation(FormulaMap folded, Expr formula) {
        Expr inside = formula.arity() == 0 ? formula : folded.inside(formula);
        boolean negation = inside.is(Formulas.IMPLIES) && inside.arg(1).equals(Formulas.FALSE);
        return negation ? Formulas.primitiveNot(inside.arg(0)) : inside;
    }
}
