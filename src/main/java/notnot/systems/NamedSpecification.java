package notnot.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The built-in specifications, each after those that it includes. */
public enum NamedSpecification {
    ARROW("lambda-arrow", "λ→", "the simply typed λ-calculus", "*□", "**"),
    TWO("lambda-2", "λ2", "System F", "*□", "** □*"),
    P("lambda-P", "λP", "dependent types, as in LF", "*□", "** *□"),
    P2("lambda-P2", "λP2", "polymorphism and dependent types", "*□", "** □* *□"),
    WEAK_OMEGA("lambda-weak-omega", "λω̲", "type operators", "*□", "** □□"),
    OMEGA("lambda-omega", "λω", "System Fω", "*□", "** □* □□"),
    P_WEAK_OMEGA("lambda-P-weak-omega", "λPω̲", "dependent types and type operators", "*□", "** *□ □□"),
    C("lambda-C", "λC", "the calculus of constructions", "*□", "** □* *□ □□"),
    HOL("lambda-HOL", "λHOL", "higher-order logic", "*□ □△", "** □* □□"),
    U_MINUS("lambda-U-minus", "λU⁻", "Girard's System U⁻", "*□ □△", "** □* □□ △□"),
    U("lambda-U", "λU", "Girard's System U", "*□ □△", "** □* □□ △□ △*"),
    STAR("lambda-star", "λ*", "type in type", "**", "**");

    static final String DOMAIN_FREE = "df-";

    private final String systemName;
    private final String symbol;
    private final String summary;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Specification specification;

    /** An axiom or a rule is a word of two sorts. */
    NamedSpecification(String systemName, String symbol, String summary, String axioms, String rules) {
        this.systemName = systemName;
        this.symbol = symbol;
        this.summary = summary;
        List<String> sorts = new ArrayList<>();
        List<List<String>> pairs = new ArrayList<>();
        for (String axiom : axioms.split(" ", -1)) {
            List<String> pair = List.of(axiom.substring(0, 1), axiom.substring(1));
            pairs.add(pair);
            for (String sort : pair) {
                if (!sorts.contains(sort)) {
                    sorts.add(sort);
                }
            }
        }
        List<List<String>> triples = new ArrayList<>();
        for (String rule : rules.split(" ", -1)) {
            triples.add(List.of(rule.substring(0, 1), rule.substring(1), rule.substring(1)));
        }
        this.specification = new Specification(List.copyOf(sorts), List.copyOf(pairs), List.copyOf(triples), "*");
    }

    /** The specification of the built-in system, domain-full or domain-free, of this name. */
    public static Optional<NamedSpecification> of(String system) {
        String name = system.startsWith(DOMAIN_FREE) ? system.substring(DOMAIN_FREE.length()) : system;
        return Stream.of(values())
                .filter(named -> named.systemName.equals(name))
                .findFirst();
    }

    /** The name of the system whose symbol this is, with or without {@code df-}. */
    static Optional<String> systemWritten(String symbol) {
        boolean domainFree = symbol.startsWith(DOMAIN_FREE);
        return Stream.of(values())
                .filter(named -> symbol.equalsIgnoreCase((domainFree ? DOMAIN_FREE : "") + named.symbol))
                .map(named -> named.systemName(domainFree))
                .findFirst();
    }

    /** The least one that has all of the given sorts, axioms and rules. */
    public static Optional<NamedSpecification> leastIncluding(Specification wanted) {
        return Stream.of(values())
                .filter(named -> named.specification.includes(wanted))
                .findFirst();
    }

    public String systemName(boolean domainFree) {
        return (domainFree ? DOMAIN_FREE : "") + systemName;
    }

    /** As the literature writes it: λP2. */
    public String symbol() {
        return symbol;
    }

    public Specification specification() {
        return specification;
    }

    public boolean isInCube() {
        return C.specification.includes(specification);
    }

    String summary() {
        return summary;
    }
}
