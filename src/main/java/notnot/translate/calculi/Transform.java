package notnot.translate.calculi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.Inference;
import notnot.kernel.Matcher;
import notnot.kernel.Reading;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.Types;
import notnot.systems.Systems;
import notnot.translate.calculi.Target.Term;
import notnot.translate.calculi.Target.Typed;

/** One run of a transform that goes clause by clause. It keeps the source's variables apart, and its lemmas shared. */
abstract class Transform {
    /** A step of the source, with what the letters of its rule stand for. */
    final class Clause {
        private final Inference step;
        private final Reading reading;

        private Clause(Inference step) {
            boolean implicit = source.verdict().derivation().implicitWeakening();
            List<Matcher.Premise> premises = step.premises().stream()
                    .map(premise -> new Matcher.Premise(premise.claim(), implicit || premise.lemma() != null))
                    .toList();
            Matcher matcher = new Matcher(
                    source.system(), Objects.requireNonNull(step.rule()), step.conclusion(), premises, true);
            this.step = step;
            this.reading = Objects.requireNonNull(matcher.match()).reading();
        }

        Inference step() {
            return step;
        }

        Expr letter(String letter) {
            return Objects.requireNonNull(reading.expr(letter), letter);
        }

        /** The translation of a premise, in the context in which it comes to stand. */
        Term premise(int position) {
            return () -> translate(step.premises().get(position));
        }

        /** What a variable of the source has become. */
        Term variable(String letter) {
            Expr entry = entryOf(letter(letter));
            return target.variable(entry.arg(0), entry.arg(1));
        }

        /** An abstraction over a variable of the source. */
        Typed lam(String letter, Expr type, Supplier<Term> body) {
            Expr variable = letter(letter);
            // A type's name under a term's binder would be captured.
            Expr wanted = typeNames.contains(variable) ? target.renamed(variable) : target.kept(variable);
            return target.lamNamed(wanted, type, name -> {
                Expr hidden = variables.put(variable, Types.declaration(name, type));
                Typed typed = body.get().typed();
                variables.compute(variable, (same, own) -> hidden);
                return typed;
            });
        }
    }

    final Target target;
    private final Checked source;
    private final Set<Expr> typeNames = new HashSet<>();
    private final Map<Expr, Expr> variables = new HashMap<>();

    Transform(Checked source, String system, Target.Rules rules) {
        this.source = source;
        Set<Expr> names = new HashSet<>();
        Set<Expr> types = new HashSet<>();
        source.lemmas().values().forEach(lemma -> collect(lemma, true, names, types));
        collect(source.root(), true, names, types);
        types.stream().filter(Expr::isName).forEach(typeNames::add);
        names.addAll(typeNames);
        this.target = new Target(Systems.named(system), rules, names);
    }

    abstract Typed clause(String rule, Clause step);

    /** The type that the theorem gives to an entry of the source's context in this zone. */
    abstract Expr declared(int zone, Expr entry);

    /** The type that the theorem gives to the translation of this judgment's term. */
    abstract Expr promised(Judgment judgment);

    final Derivation derivation() {
        Judgment end = source.conclusion();
        Context context = Context.EMPTY;
        for (int zone = 0; zone < end.contexts().size(); zone++) {
            for (Expr entry : end.contexts().get(zone).entries()) {
                Expr translated = Types.declaration(target.kept(entry.arg(0)), declared(zone, entry));
                variables.put(entry.arg(0), translated);
                context = context.append(translated);
            }
        }
        return target.derivation(context, promised(end), () -> translate(source.root()));
    }

    private Typed translate(Inference step) {
        Inference lemma = step.lemma();
        if (lemma == null) {
            return clause(step.name(), new Clause(step));
        }
        Set<Expr> entries = new LinkedHashSet<>();
        for (Context context : lemma.conclusion().contexts()) {
            context.entries().forEach(entry -> entries.add(entryOf(entry.arg(0))));
        }
        return target.lemma(step.name(), lemma, new ArrayList<>(entries), () -> translate(lemma));
    }

    private Expr entryOf(Expr variable) {
        return Objects.requireNonNull(variables.get(variable), variable.text());
    }

    /** Gathers the variables' names and the types. The first part of a judgment is its term. */
    private static void collect(Inference step, boolean root, Set<Expr> names, Set<Expr> types) {
        Judgment judgment = step.conclusion();
        for (Expr type : judgment.parts().subList(1, judgment.parts().size())) {
            Binding.subexpressions(type, types, part -> {});
        }
        List<Expr> entries = new ArrayList<>();
        step.assumed().forEach(hypothesis -> entries.add(hypothesis.entry()));
        judgment.contexts().stream().skip(root ? 0 : 1).forEach(context -> entries.addAll(context.entries()));
        for (Expr entry : entries) {
            names.add(entry.arg(0));
            Binding.subexpressions(entry.arg(entry.arity() - 1), entry.arity() > 1 ? types : names, part -> {});
        }
        step.premises().forEach(premise -> collect(premise, false, names, types));
    }
}
