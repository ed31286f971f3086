package notnot.derive.programs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import notnot.kernel.ProofSystem;
import notnot.limits.Limit;
import notnot.proof.Formulas;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;
import notnot.syntax.programs.Types;
import org.jspecify.annotations.Nullable;

/** Walks a term, and unifies the types that each typing rule says are the same. */
final class Constraints {
    /**
     * The typing of the whole term.
     *
     * @param undeclared the names that it uses without a declaration, with the types that they would need
     */
    record Solved(Typing root, Map<Expr, Unknown> undeclared) {}

    private static final String NEEDED = "this place needs";

    private final Complaints complaints;
    private final boolean effects;
    private final EffectOrder order = new EffectOrder();
    private final Map<Expr, Unknown> variables = new HashMap<>();
    private final Map<Expr, Unknown> constants = new HashMap<>();
    private final Map<Expr, Unknown> undeclared = new LinkedHashMap<>();
    private final Map<Expr, Unknown> written = new HashMap<>();
    private final @Nullable Repeats repeats;
    private final long limit = Limit.STEPS.value();
    private long steps;

    /** Without {@code repeats}, each copy of a subterm has a typing of its own. */
    Constraints(ProofSystem system, Context context, Complaints complaints, @Nullable Repeats repeats) {
        this.complaints = complaints;
        this.repeats = repeats;
        this.effects = system.notation().judgment().parts().size() > 2;
        context.entries().forEach(entry -> variables.put(entry.arg(0), written(entry.arg(1))));
        system.table(ProofSystem.CONSTANTS).forEach(row -> constants.put(row.get(0), written(row.get(1))));
    }

    /** The term must have the type and the effect that are given. */
    Solved solve(Expr term, @Nullable Expr type, @Nullable Expr effect) {
        Typing root = infer(term);
        if (type != null) {
            require(root, written(type), "the goal asks for", term);
        }
        if (effect != null && !root.effect().unify(written(effect))) {
            throw complaints.wrongEffect(root, effect);
        }
        order.solve(complaints);
        return new Solved(root, undeclared);
    }

    private Typing infer(Expr term) {
        if (++steps > limit) {
            throw Limit.STEPS.reached();
        }
        if (term.isName()) {
            return name(term);
        }
        return repeats == null ? compound(term) : repeats.typing(term, variables, () -> compound(term));
    }

    private Typing compound(Expr term) {
        TermForm form = TermForm.of(term);
        if (form == null) {
            throw complaints.misplacedEffect(term);
        }
        Rule rule = new Rule(term, form);
        Unknown type = rule.conclusion();
        return new Typing(rule.named(), form.rule(), type, rule.effect, rule.premises);
    }

    private Typing name(Expr name) {
        Unknown type = variables.getOrDefault(name, constants.get(name));
        return new Typing(
                name,
                variables.containsKey(name) ? TermForm.VARIABLE_RULE : TermForm.CONSTANT_RULE,
                type != null ? type : undeclared.computeIfAbsent(name, first -> new Unknown()),
                written(Formulas.TRIVIAL),
                List.of());
    }

    private void require(Typing found, Unknown wanted, String demand, Expr within) {
        if (!found.type().unify(wanted)) {
            throw complaints.mismatch(found, wanted, demand, within);
        }
    }

    private Unknown written(Expr type) {
        Unknown unknown = written.get(type);
        if (unknown == null) {
            List<Unknown> parts = new ArrayList<>(type.arity());
            for (int i = 0; i < type.arity(); i++) {
                parts.add(written(type.arg(i)));
            }
            unknown = new Unknown(new Unknown.Head(type.text(), type.isName()), parts);
            written.put(type, unknown);
        }
        return unknown;
    }

    private Unknown function(Unknown domain, Unknown latent, Unknown range) {
        return effects
                ? Unknown.of(Types.EFFECTFUL_FUNCTION, domain, latent, range)
                : Unknown.of(Types.FUNCTION, domain, range);
    }

    /** One use of a rule. Its letters A, B and a are unknown, unless the term is marked with them. */
    private final class Rule {
        private final Expr term;
        private final TermForm form;
        private final List<Expr> subterms;
        private final List<Typing.Premise> premises = new ArrayList<>(2);
        private final Unknown a;
        private final Unknown b = new Unknown();
        private final Unknown latent;
        private Unknown effect = written(Formulas.TRIVIAL);

        Rule(Expr term, TermForm form) {
            this.term = term;
            this.form = form;
            this.subterms = new ArrayList<>(form.subterms(term));
            List<Expr> marks = form.marks(term);
            this.a = form.mark() == TermForm.Mark.TYPE ? written(marks.get(0)) : new Unknown();
            this.latent = switch (form.mark()) {
                case EFFECT, CALL, EFFECTS -> written(marks.get(0));
                case NONE, TYPE, RESULT -> new Unknown();
            };
        }

        /** The term, with the names that its premises use for its bound variables. */
        Expr named() {
            return form.term(form.marks(term), subterms);
        }

        Unknown conclusion() {
            Construct construct = form.construct();
            Unknown empty = Unknown.of(Types.VOID);
            Unknown continuation = Unknown.of(Types.CONTINUATION, a);
            return switch (construct) {
                case LAMBDA -> {
                    order.require(latent, under(a, b, NEEDED).effect(), term);
                    yield function(a, latent, b);
                }
                case APPLY -> application();
                case UNIT -> Unknown.of(Types.UNIT);
                case PAIR -> {
                    premise(a, NEEDED);
                    premise(b, NEEDED);
                    yield Unknown.of(Types.PRODUCT, a, b);
                }
                case FIRST, SECOND -> {
                    premise(Unknown.of(Types.PRODUCT, a, b), "a projection needs a pair, of a type");
                    yield construct == Construct.FIRST ? a : b;
                }
                case LEFT, RIGHT -> {
                    premise(construct == Construct.LEFT ? a : b, NEEDED);
                    yield Unknown.of(Types.SUM, a, b);
                }
                case CASE -> {
                    Unknown result = new Unknown();
                    premise(Unknown.of(Types.SUM, a, b), "case needs a sum, of a type");
                    under(a, result, NEEDED);
                    under(b, result, "the first branch has");
                    yield result;
                }
                case ABORT -> {
                    premise(empty, "a case with no branches needs");
                    yield b;
                }
                case CALLCC -> {
                    effect = written(Formulas.NONTRIVIAL);
                    under(continuation, a, "the continuation of this callcc takes");
                    yield a;
                }
                case THROW, JUMP -> {
                    effect = written(Formulas.NONTRIVIAL);
                    premise(continuation, "throw needs a continuation, of a type");
                    premise(a, "the continuation takes");
                    yield construct == Construct.JUMP ? empty : b;
                }
                case CONT -> {
                    under(a, empty, "the body of cont must have");
                    yield continuation;
                }
                case LETCC -> {
                    under(continuation, empty, "the body of letcc must have");
                    yield a;
                }
                case MU -> {
                    under(function(a, latent, empty), empty, "the body of μ must have");
                    yield a;
                }
            };
        }

        private Unknown application() {
            effect = switch (form.mark()) {
                case RESULT -> written(form.marks(term).get(0));
                case EFFECTS -> written(form.marks(term).get(1));
                default -> new Unknown();
            };
            Typing function = premise(function(a, latent, b), "it is applied, which needs a type");
            Typing argument = premise(a, "the function takes");
            order.require(effect, function.effect(), term);
            order.require(effect, argument.effect(), term);
            order.require(effect, latent, term);
            return b;
        }

        private Typing premise(Unknown type, String demand) {
            return add(null, infer(subterms.get(premises.size())), type, demand);
        }

        private Typing under(Unknown variable, Unknown type, String demand) {
            Expr binder = subterms.get(premises.size());
            Expr hint = Expr.name(binder.text());
            Expr name = binder.text().isEmpty() || Binding.mentions(binder, hint)
                    ? Binding.fresh(binder.text(), tried -> Binding.mentions(binder, tried))
                    : hint;
            subterms.set(premises.size(), Expr.binder(name.text(), binder.body()));
            Unknown hidden = variables.put(name, variable);
            Typing body = infer(Binding.open(binder, name));
            variables.compute(name, (same, inner) -> hidden);
            return add(new Typing.Variable(name, variable), body, type, demand);
        }

        private Typing add(Typing.@Nullable Variable bound, Typing premise, Unknown type, String demand) {
            require(premise, type, demand, term);
            premises.add(new Typing.Premise(bound, premise));
            return premise;
        }
    }
}
