package notnot.formats.tptp;

import java.util.ArrayList;
import java.util.List;
import notnot.formats.Document;
import notnot.kernel.ProofSystem;
import notnot.limits.DeepStack;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.JudgmentForm;
import notnot.systems.Systems;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a propositional TPTP problem as a goal: its conjectures, or else ⊥, from all its other formulas. */
public final class TptpReader {
    private static final List<String> LANGUAGES = List.of("fof", "cnf", "tff", "thf");
    private static final String INCLUDE = "include";
    private static final List<String> ROLES = List.of(
            "conjecture",
            "type",
            "axiom",
            "hypothesis",
            "definition",
            "assumption",
            "lemma",
            "theorem",
            "corollary",
            "negated_conjecture",
            "plain");

    private final ProofSystem system;
    private final JudgmentForm form;
    private final TptpTokens tokens;
    private final TptpFormulas formulas;
    private final List<Expr> conjectures = new ArrayList<>();
    private Context hypotheses = Context.EMPTY;
    private Place goalPlace;

    private TptpReader(Source source, ProofSystem system) {
        this.system = system;
        this.form = system.notation().judgment();
        this.tokens = new TptpTokens(source);
        this.formulas = new TptpFormulas(tokens, system.notation());
        this.goalPlace = tokens.place();
    }

    /** Whether the text starts, after any comments, as a TPTP problem does. */
    public static boolean recognizes(Source source) {
        String text = source.text();
        int start = TptpTokens.afterBlanks(text, 0);
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        return (LANGUAGES.contains(word) || word.equals(INCLUDE))
                && text.startsWith("(", TptpTokens.afterBlanks(text, end));
    }

    /** With no system given, the goal is one of nj. */
    public static Document read(Source source, @Nullable ProofSystem system) {
        return DeepStack.call(() -> new TptpReader(source, system == null ? Systems.named("nj") : system).problem());
    }

    private Document problem() {
        if (form.zones().size() != 1 || form.parts().size() != 1 || !form.mayLeaveContextsOut()) {
            throw new Unreadable("a TPTP problem is a goal of a logic such as nj or nk, not of " + system.name());
        }
        while (!tokens.peek().isEmpty()) {
            annotatedFormula();
        }
        Expr conclusion = conjectures.isEmpty()
                ? formulas.meaning("⊥", goalPlace)
                : formulas.joined("A ∧ B", conjectures, goalPlace);
        return new Document(
                goalPlace, system, null, new Judgment(form, List.of(hypotheses), List.of(conclusion)), null, null);
    }

    private void annotatedFormula() {
        Place start = tokens.place();
        if (tokens.peek().equals(INCLUDE)) {
            throw tokens.error("include is not followed; put the formulas of that file in its place");
        }
        if (!LANGUAGES.contains(tokens.peek())) {
            throw tokens.expected(Words.or(LANGUAGES));
        }
        tokens.take();
        tokens.expect("(");
        tokens.name("the formula's name");
        tokens.expect(",");
        if (!tokens.peek().isEmpty() && !ROLES.contains(tokens.peek())) {
            throw tokens.error(Words.unknown("role", tokens.peek(), ROLES));
        }
        String role = tokens.take();
        tokens.expect(",");
        switch (role) {
            case "type" -> skipToClosingBracket();
            case "conjecture" -> {
                goalPlace = conjectures.isEmpty() ? start : goalPlace;
                conjectures.add(formulas.formula(0));
            }
            default -> hypotheses = form.zones().get(0).add(hypotheses, formulas.formula(0));
        }
        if (tokens.skip(",")) {
            skipToClosingBracket();
        }
        tokens.expect(")");
        tokens.expect(".");
    }

    /** Types and annotations say nothing about the problem. */
    private void skipToClosingBracket() {
        int open = 0;
        while (!tokens.peek().isEmpty() && (open > 0 || !tokens.peek().equals(")"))) {
            String token = tokens.take();
            open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
        }
    }
}
