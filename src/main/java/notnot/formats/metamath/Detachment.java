package notnot.formats.metamath;

import static notnot.formats.metamath.Unknown.implies;
import static notnot.formats.metamath.Unknown.not;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import notnot.kernel.Step;
import notnot.limits.Limit;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Turns a proof by condensed detachment, such as {@code DD211}, into a derivation of {@code cpl}. */
final class Detachment {
    /** What a part of the proof proves, and its steps once all formulas are known. */
    private record Part(Unknown formula, Supplier<Step.Claim> steps) {}

    private final Source source;
    private final String text;
    private final Judgment theorem;
    private final Map<Expr, Unknown> stated = new HashMap<>();
    private final int start;
    private int at;
    private int atoms;

    private Detachment(Source source, String text, int start, Judgment theorem) {
        this.source = source;
        this.text = text;
        this.start = start;
        this.theorem = theorem;
    }

    /** The instance of the proof that ends in the theorem, if there is one; and else the most general. */
    static Step steps(Source source, String text, int start, Judgment theorem) {
        Detachment reader = new Detachment(source, text, start, theorem);
        Part proof = reader.part(1);
        if (reader.more()) {
            throw new Unreadable("the proof is complete before this", source.at(start + reader.at));
        }
        proof.formula().unify(Unknown.of(theorem.part(0), reader.stated));
        return proof.steps().get();
    }

    private boolean more() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    private Part part(int height) {
        Limit.HEIGHT.require(height);
        if (!more()) {
            throw new Unreadable("the proof ends before each D has its two premises", source.at(start + at));
        }
        int offset = start + at;
        char symbol = text.charAt(at++);
        Unknown a = Unknown.variable();
        Unknown b = Unknown.variable();
        Unknown c = Unknown.variable();
        return switch (symbol) {
            case 'D' -> detached(part(height + 1), part(height + 1), offset);
            case '1' -> axiom(offset, List.of(a, b), a, Axiom::first);
            case '2' -> axiom(offset, List.of(implies(a, implies(b, c)), implies(a, b), a), c, Axiom::second);
            case '3' -> axiom(offset, List.of(implies(not(a), not(b)), b), a, Axiom::third);
            default ->
                throw new Unreadable(
                        "expected D, 1, 2 or 3, but found " + Words.quote(String.valueOf(symbol)), source.at(offset));
        };
    }

    private Part detached(Part major, Part minor, int offset) {
        Unknown result = Unknown.variable();
        major.formula().unify(implies(minor.formula(), result));
        return new Part(result, () -> {
            List<Step> premises = List.of(major.steps().get(), minor.steps().get());
            return new Step.Claim(Proof.IMPLIES_E, claim(solved(result)), premises, null, null, offset);
        });
    }

    private Part axiom(int offset, List<Unknown> antecedents, Unknown consequent, Function<Axiom, Step.Claim> body) {
        Unknown formula = consequent;
        for (int i = antecedents.size() - 1; i >= 0; i--) {
            formula = implies(antecedents.get(i), formula);
        }
        return new Part(formula, () -> {
            Axiom axiom = new Axiom(antecedents.stream().map(this::solved).toList(), solved(consequent), offset);
            return axiom.abstracted(body.apply(axiom));
        });
    }

    private Expr solved(Unknown formula) {
        return formula.solution(this::newAtom);
    }

    private Expr newAtom() {
        Expr atom;
        do {
            atom = Expr.name("PQRSTUVW".charAt(atoms % 8) + (atoms < 8 ? "" : Integer.toString(atoms / 8)));
            atoms++;
        } while (stated.containsKey(atom));
        return atom;
    }

    private Judgment claim(Expr formula) {
        return new Judgment(theorem.form(), List.of(), List.of(formula));
    }

    /** The natural derivation of one instance of an axiom. Its hypotheses are numbered from the outside in. */
    private final class Axiom {
        private final List<Expr> antecedents;
        private final Expr consequent;
        private final int offset;

        Axiom(List<Expr> antecedents, Expr consequent, int offset) {
            this.antecedents = antecedents;
            this.consequent = consequent;
            this.offset = offset;
        }

        // λa. λb. a
        Step.Claim first() {
            return hyp(0);
        }

        // λf. λg. λa. f a (g a)
        Step.Claim second() {
            return app(app(hyp(0), hyp(2)), app(hyp(1), hyp(2)));
        }

        // λf. λb. callcc k. throw (f k) b
        Step.Claim third() {
            Step.Claim k = step(Proof.HYP, Formulas.primitiveNot(consequent), null);
            return step("Peirce", consequent, null, step("Contra", consequent, null, app(hyp(0), k), hyp(1)));
        }

        Step.Claim abstracted(Step.Claim body) {
            Step.Claim step = body;
            for (int i = antecedents.size() - 1; i >= 0; i--) {
                step = step(
                        Proof.IMPLIES_I,
                        Formulas.implies(antecedents.get(i), step.conclusion().part(0)),
                        label(i),
                        step);
            }
            return step;
        }

        private Step.Claim hyp(int number) {
            return step(Proof.HYP, antecedents.get(number), label(number));
        }

        /** Only a hypothesis that an inner one could hide needs a label. */
        private @Nullable String label(int number) {
            Expr formula = antecedents.get(number);
            boolean hidden = formula.equals(Formulas.primitiveNot(consequent))
                    || IntStream.range(number + 1, antecedents.size())
                            .anyMatch(i -> antecedents.get(i).equals(formula));
            return hidden ? Integer.toString(number + 1) : null;
        }

        private Step.Claim app(Step.Claim function, Step.Claim argument) {
            Expr implication = function.conclusion().part(0);
            // Only a formula that contains itself is cut short here.
            Expr result = implication.is(Formulas.IMPLIES) ? Formulas.consequent(implication) : implication;
            return step(Proof.IMPLIES_E, result, null, function, argument);
        }

        private Step.Claim step(String rule, Expr formula, @Nullable String label, Step... premises) {
            return new Step.Claim(rule, claim(formula), List.of(premises), label, null, offset);
        }
    }
}
