package notnot.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.syntax.Lexicon.Kind;
import notnot.syntax.Lexicon.Lexeme;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Explains the syntax errors that come from the notation of another textbook. These spellings are not simply read,
 * because each also means something else: {@code v} is a name, and {@code ^} starts an effect.
 */
final class OtherNotations {
    private static final Map<String, String> BETWEEN =
            meanings("∨ v V or OR +", "∧ ^ and AND * . · •", "⊃ > implies", "↔ = iff");
    private static final Map<String, String> BEFORE = meanings("¬ ! - not NOT");
    private static final Map<String, String> TYPED = Map.of("∨", "|", "∧", "&", "⊃", "->", "↔", "<->", "¬", "~");
    private static final Set<String> TURNSTILES = Set.of("⊨", "⊧", "⊩", "∴", "\\models", "\\vDash", "\\therefore");
    private static final Set<String> QUANTIFIERS = Set.of("∀", "∃", "\\forall", "\\exists", "forall", "exists");

    private final Notation notation;
    private final List<Lexeme> lexemes;

    private OtherNotations(Notation notation, List<Lexeme> lexemes) {
        this.notation = notation;
        this.lexemes = lexemes;
    }

    /** The likely cause of a failure at this lexeme, or null if none is plain. */
    static @Nullable SyntaxError cause(Notation notation, List<Lexeme> lexemes, int failure) {
        OtherNotations text = new OtherNotations(notation, lexemes);
        if (text.isStray(failure)
                && text.at(failure).equals("?")
                && Set.of("", ")", ",").contains(text.at(failure + 1))) {
            return text.error(
                    failure,
                    "%s cannot stand for a formula; a hole is a step whose rule is \"?\", with its judgment written out");
        }
        if (text.isStray(failure) && "?\uFFFD".contains(text.at(failure))) {
            return text.error(
                    failure,
                    "%s is not a symbol of this system; one may have been lost when the file was saved in an"
                            + " encoding other than UTF-8");
        }
        return text.isPropositional() ? text.inFormula(failure) : text.inTerm(failure);
    }

    private @Nullable SyntaxError inTerm(int failure) {
        for (int i = 0; i < failure && has("Π") && !has("Λ"); i++) {
            if (at(i).startsWith("Λ") && !at(i - 1).equals("λ") && at(failure).equals(".")) {
                return new SyntaxError("this system has no Λ; λ abstracts over types too", offset(i));
            }
        }
        if (has("Π")
                && at(failure).equals(":")
                && isName(failure - 1)
                && at(failure - 2).equals("(")) {
            return new SyntaxError("a product is written Π" + at(failure - 1) + ":A. B", offset(failure - 2));
        }
        if (at(failure - 1).equals("→") && hasEffects() && startsOperand(failure)) {
            return new SyntaxError("in this system → has an effect: write →^T or →^N", offset(failure - 1));
        }
        return sharedType(failure);
    }

    /** {@code x, y:A} is not read as two declarations, or an undefined {@code Γ} in {@code Γ, y:A} would be one. */
    private @Nullable SyntaxError sharedType(int failure) {
        int next = at(failure).equals(",") ? failure + 1 : failure;
        String name = at(failure - 1);
        if (!has(":")
                || !isName(failure - 1)
                || !Set.of("", ",").contains(at(failure - 2))
                || !isName(next)
                || !Set.of(":", ",").contains(at(next + 1))
                || !isOutsideBrackets(failure)
                || lexemes.subList(0, failure).stream()
                        .anyMatch(before -> before.text().startsWith("⊢"))) {
            return null;
        }
        return error(
                failure - 1,
                "ΓΔ".indexOf(name.charAt(0)) >= 0
                        ? "%s is not defined; write its entries out, or give it under \"define\""
                        : "%s needs a type of its own, as in x:A, y:A");
    }

    /** With binders, any word may be a variable and a dot ends a binder, so no connective can be guessed. */
    private boolean isPropositional() {
        return has("⊢") && has("¬") && !has(".") && !has(":");
    }

    private @Nullable SyntaxError inFormula(int failure) {
        for (int i = 0; i < lexemes.size(); i++) {
            if (QUANTIFIERS.contains(at(i)) && i <= failure && (isStray(i) || i == failure - 1)) {
                return error(i, "%s is a quantifier, and this system is propositional");
            }
            if (TURNSTILES.contains(at(i)) && isStray(i)) {
                return error(i, "%s is not a symbol of this system; the turnstile is ⊢ or |-");
            }
            if (at(i).equals("∨") && at(i + 1).equals("=")) {
                return new SyntaxError("\"|=\" is not a symbol of this system; the turnstile is ⊢ or |-", offset(i));
            }
        }
        String between = endsOperand(failure - 1) && startsOperand(failure + 1) ? BETWEEN.get(at(failure)) : null;
        if (between != null) {
            return connective(failure, between);
        }
        for (int i = failure - 1; i <= failure; i++) {
            if (BEFORE.containsKey(at(i)) && !endsOperand(i - 1) && startsOperand(i + 1)) {
                return connective(i, "¬");
            }
        }
        return punctuation(failure);
    }

    private @Nullable SyntaxError connective(int position, String meant) {
        String absence = notation.absence(meant);
        if (absence != null) {
            return new SyntaxError(absence, offset(position));
        }
        return has(meant)
                ? error(position, "%s is not a connective; write " + meant + " or " + TYPED.get(meant))
                : null;
    }

    private @Nullable SyntaxError punctuation(int failure) {
        String found = at(failure);
        if (found.equals("[") || found.equals("{")) {
            return error(
                    failure,
                    "%s cannot be used here; brackets are round, and neither a context nor a discharged hypothesis"
                            + " has any");
        }
        if (found.equals(";") && isStray(failure)) {
            return error(failure, "%s is not a symbol of this system; commas separate hypotheses");
        }
        if (found.equals("(")
                && isName(failure - 1)
                && offset(failure - 1) + at(failure - 1).length() == offset(failure)) {
            return error(failure - 1, "%s is an atom, and takes no arguments; or a connective is missing after it");
        }
        return hasEffects() ? effect(failure) : comma(failure);
    }

    private boolean hasEffects() {
        return has("^") && has("T") && has("N");
    }

    private @Nullable SyntaxError comma(int failure) {
        if (!at(failure).equals(",")
                || !endsOperand(failure - 1)
                || !notation.judgment().mayLeaveContextsOut()) {
            return null;
        }
        boolean turnstile = lexemes.stream().anyMatch(lexeme -> lexeme.text().equals("⊢"));
        return turnstile || !isOutsideBrackets(failure)
                ? null
                : new SyntaxError("a list of hypotheses needs ⊢ or |- and a conclusion after it", offset(failure));
    }

    private @Nullable SyntaxError effect(int failure) {
        if (at(failure - 1).equals("⊃") && startsOperand(failure)) {
            return new SyntaxError("in this system ⊃ has an effect: write ⊃^T or ⊃^N", offset(failure - 1));
        }
        boolean noEffect = failure == lexemes.size() - 1
                && endsOperand(failure - 1)
                && isOutsideBrackets(failure)
                && !at(failure - 2).equals(",");
        return noEffect
                ? new SyntaxError(
                        "in this system a judgment ends in its effect: add \", T\" or \", N\"", offset(failure))
                : null;
    }

    private boolean isOutsideBrackets(int position) {
        int open = 0;
        for (int i = 0; i < position; i++) {
            open += at(i).equals("(") ? 1 : at(i).equals(")") ? -1 : 0;
        }
        return open == 0;
    }

    private boolean endsOperand(int position) {
        return isName(position) || Set.of(")", "⊥", "⊤").contains(at(position));
    }

    private boolean startsOperand(int position) {
        return isName(position)
                || BEFORE.containsKey(at(position))
                || Set.of("(", "¬", "⊥", "⊤").contains(at(position));
    }

    private boolean isName(int position) {
        return !at(position).isEmpty() && lexemes.get(position).kind() == Kind.WORD;
    }

    private boolean isStray(int position) {
        return lexemes.get(position).kind() == Kind.STRAY;
    }

    private boolean has(String symbol) {
        return notation.lexicon().reads(symbol);
    }

    /** The empty text outside the lexemes. */
    private String at(int position) {
        return position < 0 || position >= lexemes.size()
                ? ""
                : lexemes.get(position).text();
    }

    private int offset(int position) {
        return lexemes.get(position).offset();
    }

    private SyntaxError error(int position, String reason) {
        return new SyntaxError(reason.formatted(Words.quote(at(position))), offset(position));
    }

    /** Each row is a connective and its other spellings. */
    private static Map<String, String> meanings(String... rows) {
        Map<String, String> meanings = new HashMap<>();
        for (String row : rows) {
            List.of(row.substring(2).split(" ")).forEach(spelling -> meanings.put(spelling, row.substring(0, 1)));
        }
        return meanings;
    }
}
