package notnot.formats.tptp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.limits.Limit;
import notnot.syntax.Expr;
import notnot.syntax.Notation;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.text.Place;
import notnot.text.Unreadable;
import notnot.text.Words;

/** Reads TPTP formulas into a system's own connectives, whichever of them are abbreviations there. */
final class TptpFormulas {
    private static final Map<String, String> BINARY = Map.of(
            "&", "A ∧ B",
            "|", "A ∨ B",
            "=>", "A ⊃ B",
            "<=", "B ⊃ A",
            "<=>", "A ↔ B",
            "<~>", "¬(A ↔ B)",
            "~|", "¬(A ∨ B)",
            "~&", "¬(A ∧ B)");
    private static final String ONLY_PROPOSITIONAL = "; notnot reads only propositional problems";

    private final TptpTokens tokens;
    private final Notation notation;
    private final Map<String, Expr> meanings = new HashMap<>();
    private final Map<String, Expr> atoms = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final long heightLimit = Limit.HEIGHT.value();

    TptpFormulas(TptpTokens tokens, Notation notation) {
        this.tokens = tokens;
        this.notation = notation;
    }

    Expr formula(int depth) {
        List<Expr> operands = new ArrayList<>(List.of(unit(depth)));
        String connective = tokens.peek();
        Place place = tokens.place();
        boolean associative = connective.equals("&") || connective.equals("|");
        while (BINARY.containsKey(tokens.peek())) {
            if (operands.size() > 1 && !(associative && tokens.peek().equals(connective))) {
                throw tokens.error("TPTP needs brackets between " + connective + " and " + tokens.peek());
            }
            tokens.take();
            operands.add(unit(depth));
        }
        return joined(BINARY.getOrDefault(connective, ""), operands, place);
    }

    /** The operands grouped to the right, by a connective that is written over A and B. */
    Expr joined(String written, List<Expr> operands, Place place) {
        Expr formula = operands.get(operands.size() - 1);
        for (int i = operands.size() - 2; i >= 0; i--) {
            formula = instance(meaning(written, place), operands.get(i), formula);
        }
        return formula;
    }

    Expr meaning(String written, Place place) {
        try {
            return meanings.computeIfAbsent(
                    written, text -> new Parser(notation).judgment(text).part(0));
        } catch (SyntaxError e) {
            throw new Unreadable(e.reason(), place);
        }
    }

    private Expr unit(int depth) {
        if (depth > heightLimit) {
            throw Limit.HEIGHT.reached();
        }
        Place place = tokens.place();
        if (tokens.skip("~")) {
            Expr denied = unit(depth + 1);
            return instance(meaning("¬A", place), denied, denied);
        }
        if (tokens.skip("(")) {
            Expr inner = formula(depth + 1);
            tokens.expect(")");
            return inner;
        }
        if (tokens.peek().equals("$true") || tokens.peek().equals("$false")) {
            return meaning(tokens.take().equals("$true") ? "⊤" : "⊥", place);
        }
        if (Set.of("!", "?", "^").contains(tokens.peek())) {
            throw tokens.error("this is a quantifier" + ONLY_PROPOSITIONAL);
        }
        StringBuilder written = new StringBuilder();
        groundTerm("a formula", written);
        if (tokens.peek().equals("=") || tokens.peek().equals("!=")) {
            throw tokens.error("this is an equation" + ONLY_PROPOSITIONAL);
        }
        return atoms.computeIfAbsent(written.toString(), this::newAtom);
    }

    /** Without variables, {@code p(a, b)} is as good as a proposition. */
    private void groundTerm(String wanted, StringBuilder written) {
        if (!tokens.peek().isEmpty() && Character.isUpperCase(tokens.peek().charAt(0))) {
            throw tokens.error(
                    Words.quote(tokens.peek()) + " is a variable, since it starts with a capital" + ONLY_PROPOSITIONAL);
        }
        String name = tokens.name(wanted);
        written.append(name.matches("[^(,)']+") ? name : "'" + name + "'");
        if (tokens.skip("(")) {
            String separator = "(";
            do {
                groundTerm("a term", written.append(separator));
                separator = ",";
            } while (tokens.skip(","));
            tokens.expect(")");
            written.append(')');
        }
    }

    /** A name that the system can print and read back, and that no other atom has. */
    private Expr newAtom(String written) {
        String name = notation.isName(written)
                ? written
                : written.replaceAll("\\)+$", "").replaceAll("\\W+", "_");
        name = notation.isName(name) ? name : "p_" + name;
        while (!names.add(name)) {
            name += "'";
        }
        return Expr.name(name);
    }

    private static Expr instance(Expr meaning, Expr a, Expr b) {
        if (meaning.isName()) {
            return meaning.text().equals("A") ? a : b;
        }
        return meaning.withArgs(
                meaning.args().stream().map(part -> instance(part, a, b)).toArray(Expr[]::new));
    }
}
