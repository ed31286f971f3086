package notnot.translate.calculi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.Limit;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Judgment;
import notnot.syntax.JudgmentForm;
import notnot.syntax.programs.Types;

/** Builds a typing derivation from a term that is written as the papers write it, in any calculus with λ. */
final class Target {
    /** The names of the target's rules for variables, abstraction and application. */
    record Rules(String variable, String lambda, String apply) {}

    interface Term {
        /** Its derivation in the context at hand. */
        Typed typed();
    }

    /** A derivation, with the linear variables that it uses. */
    record Typed(Step step, Expr term, Expr type, Context linear) implements Term {
        @Override
        public Typed typed() {
            return this;
        }
    }

    private record Shared(Object source, List<Expr> entries) {}

    private final ProofSystem system;
    private final JudgmentForm form;
    private final Rules rules;
    private final Set<Expr> reserved;
    private final Map<String, Expr> coined = new HashMap<>();
    private final Map<Expr, Integer> nesting = new HashMap<>();
    private final Map<String, Step> lemmas = new LinkedHashMap<>();
    private final Map<Shared, Typed> uses = new HashMap<>();
    private final long stepLimit = Limit.STEPS.value();
    private Context context = Context.EMPTY;
    private long steps;

    /** No name that it makes up is among the {@code reserved}. */
    Target(ProofSystem system, Rules rules, Set<Expr> reserved) {
        this.system = system;
        this.form = system.notation().judgment();
        this.rules = rules;
        this.reserved = new HashSet<>(reserved);
    }

    /** The one name that stands for this stem throughout. Subterms are closed, so a clause may hide another's. */
    Expr name(String stem) {
        return coined.computeIfAbsent(stem, unseen -> {
            Expr name = Binding.fresh(stem.strip(), tried -> reserved.contains(tried) || !canWrite(tried));
            reserved.add(name);
            return name;
        });
    }

    /** A name of the source, unless it is a keyword here. */
    Expr kept(Expr name) {
        return canWrite(name) ? name : renamed(name);
    }

    Expr renamed(Expr name) {
        return name(name.text() + " ");
    }

    private boolean canWrite(Expr name) {
        return system.notation().isName(name.text());
    }

    static Expr arrow(Expr... types) {
        Expr type = types[types.length - 1];
        for (int i = types.length - 2; i >= 0; i--) {
            type = Expr.node(Types.FUNCTION, types[i], type);
        }
        return type;
    }

    Term variable(Expr name, Expr type) {
        return () -> step(rules.variable(), name, type, Context.EMPTY);
    }

    Typed lam(String stem, Expr type, Function<Term, Term> body) {
        return lamNamed(name(stem), type, name -> body.apply(variable(name, type)));
    }

    /** The body is given the variable's name, which differs from the one wanted if the target forbids hiding. */
    Typed lamNamed(Expr wanted, Expr type, Function<Expr, Term> body) {
        boolean distinct = form.zones().get(0).distinct();
        Function<Expr, Typed> abstraction = name -> {
            Typed inner = assuming(Types.declaration(name, type), () -> body.apply(name));
            Expr term = Expr.node("λ.", Binding.close(name, inner.term()));
            return step(rules.lambda(), term, arrow(type, inner.type()), inner.linear(), inner);
        };
        return distinct && context.declaration(wanted) != null
                ? unique(wanted, abstraction)
                : abstraction.apply(wanted);
    }

    /** Gives the body a numbered name that no enclosing call has given. */
    Typed unique(Expr stem, Function<Expr, Typed> body) {
        int outer = nesting.getOrDefault(stem, 0);
        int number = outer;
        Expr name;
        do {
            name = Expr.name(stem.text() + ++number);
        } while (reserved.contains(name) || context.declaration(name) != null);
        nesting.put(stem, number);
        Typed result = body.apply(name);
        nesting.put(stem, outer);
        return result;
    }

    Typed app(Term function, Term... arguments) {
        Typed result = function.typed();
        for (Term argument : arguments) {
            Typed given = argument.typed();
            Expr term = Expr.node(Form.JUXTAPOSITION, result.term(), given.term());
            result = step(rules.apply(), term, result.type().arg(1), result.linear(), result, given);
        }
        return result;
    }

    Typed assuming(Expr entry, Supplier<Term> body) {
        return in(context.append(entry), body);
    }

    Typed step(String rule, Expr term, Expr type, Context linear, Typed... premises) {
        if (++steps > stepLimit) {
            throw Limit.STEPS.reached();
        }
        List<Step> above = new ArrayList<>(premises.length);
        for (Typed premise : premises) {
            above.add(premise.step());
        }
        return new Typed(Step.of(rule, judgment(context, linear, term, type), above), term, type, linear);
    }

    /** A use of the lemma that translates one of the source under these hypotheses; it is built once. */
    Typed lemma(String name, Object source, List<Expr> entries, Supplier<Term> body) {
        Shared key = new Shared(source, entries);
        if (!uses.containsKey(key)) {
            Typed built = in(Context.of(entries), body);
            String unused = name;
            for (int number = lemmas.size(); lemmas.containsKey(unused); number++) {
                unused = name + "-" + number;
            }
            lemmas.put(unused, built.step());
            uses.put(key, new Typed(Step.use(unused), built.term(), built.type(), Context.EMPTY));
        }
        return Objects.requireNonNull(uses.get(key));
    }

    /** The derivation of the term, which is promised to have this type under these hypotheses. */
    Derivation derivation(Context hypotheses, Expr promised, Supplier<Term> body) {
        Typed root = in(hypotheses, body);
        return Derivation.of(system, root.step(), lemmas, judgment(hypotheses, Context.EMPTY, root.term(), promised));
    }

    private Typed in(Context inner, Supplier<Term> body) {
        Context outer = context;
        context = inner;
        Typed result = body.get().typed();
        context = outer;
        return result;
    }

    private Judgment judgment(Context hypotheses, Context linear, Expr term, Expr type) {
        return new Judgment(
                form,
                form.zones().size() == 1 ? List.of(hypotheses) : List.of(hypotheses, linear),
                List.of(term, type));
    }
}
