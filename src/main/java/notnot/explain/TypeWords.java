package notnot.explain;

import java.util.List;
import java.util.stream.Stream;
import notnot.kernel.NormalForms;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.systems.NamedSpecification;
import notnot.systems.PureTypeSystems;
import notnot.systems.Specification;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Says what a pure type system lacks and where two types differ, for checking and deriving alike. */
public final class TypeWords {
    private static final int TERM_LENGTH = 400;

    private final Category terms;
    private final Specification specification;
    private final String name;

    public TypeWords(ProofSystem system, Specification specification) {
        this.terms = system.notation().category("term");
        this.specification = specification;
        this.name = system.isBuiltIn()
                ? NamedSpecification.of(system.name())
                        .map(NamedSpecification::symbol)
                        .orElse(system.name())
                : PureTypeSystems.isPure(system) ? "the specification" : system.name();
    }

    public String text(Expr term) {
        return Printer.cutAt(TERM_LENGTH).text(terms, term);
    }

    /** Starts with "needs". The product's sort is null if any would do. */
    public String missingRule(String domain, String body, @Nullable String product) {
        List<String> rule = List.of(domain, body, product == null ? body : product);
        List<String> instead = specification.productSorts(domain, body);
        return "needs the rule " + Specification.text(rule) + ", which " + name + " lacks"
                + (instead.isEmpty()
                        ? remedy(List.of(), List.of(rule))
                        : "; it gives this product the sort " + Words.or(instead));
    }

    /** Starts with "needs". */
    String missingAxiom(String sort, String type) {
        List<String> axiom = List.of(sort, type);
        List<String> instead = specification.typesOf(sort);
        return "needs the axiom " + Specification.text(axiom) + ", which " + name + " lacks"
                + (instead.isEmpty() ? "" : "; it has " + sort + " : " + Words.or(instead))
                + remedy(List.of(axiom), List.of());
    }

    public String untyped(String sort) {
        if (!specification.sorts().contains(sort)) {
            return name + " has no sort " + sort;
        }
        Specification larger = NamedSpecification.HOL.specification();
        return sort + " has no type in " + name
                + (larger.typesOf(sort).isEmpty() || !larger.axioms().containsAll(specification.axioms())
                        ? ""
                        : "; " + NamedSpecification.HOL.symbol() + " has the axiom " + sort + " : "
                                + larger.typesOf(sort).get(0));
    }

    String sorts() {
        return "the sorts of " + name + " are " + Words.and(specification.sorts());
    }

    /** Adds to the message where the normal forms of the two types first differ. */
    public Explanation inconvertible(String message, Expr left, Expr right) {
        NormalForms.Difference difference = NormalForms.difference(left, right).orElse(null);
        if (difference == null
                || (difference.left().equals(left) && difference.right().equals(right))) {
            return Explanation.of(message);
        }
        Expr leftNormal = NormalForms.shown(left);
        Expr rightNormal = NormalForms.shown(right);
        List<String> details = leftNormal.equals(left) && rightNormal.equals(right)
                ? List.of()
                : List.of("", "normal forms: " + text(leftNormal), "              " + text(rightNormal));
        boolean eta = isExpansion(difference.left(), difference.right())
                || isExpansion(difference.right(), difference.left());
        return new Explanation(
                message + "; the normal forms first differ where one has " + text(difference.left()) + " and the other "
                        + text(difference.right()),
                details,
                eta ? "those two are equal by η, but conversion is β only" : null);
    }

    private static boolean isExpansion(Expr expanded, Expr function) {
        return PureTerms.isLambda(expanded)
                && PureTerms.scope(expanded).body().equals(PureTerms.application(function, Expr.bound(0)));
    }

    /** Names the least built-in system that has what is missing besides what this one has. */
    private String remedy(List<List<String>> axioms, List<List<String>> rules) {
        Specification wanted = new Specification(
                specification.sorts(),
                Stream.concat(specification.axioms().stream(), axioms.stream()).toList(),
                Stream.concat(specification.rules().stream(), rules.stream()).toList(),
                null);
        boolean usual = NamedSpecification.leastIncluding(specification).isPresent();
        return NamedSpecification.leastIncluding(wanted)
                .or(() -> NamedSpecification.leastIncluding(new Specification(List.of(), axioms, rules, null))
                        .filter(other -> usual))
                .map(other -> "; " + other.symbol() + " has it")
                .orElse("");
    }
}
