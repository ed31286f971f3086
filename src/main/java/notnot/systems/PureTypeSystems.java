package notnot.systems;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.kernel.ProofSystem;
import notnot.text.JsonText;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Source;
import notnot.text.Unreadable;

/** The pure type systems: one table of rules, over a specification of sorts, axioms and rules. */
public final class PureTypeSystems {
    private static final String PAPER = "Barthe, Hatcliff and Sørensen 1999, ";

    /** The rule of the specification that the rules of Figure 5 with each mark stand for. */
    private static final Map<String, List<String>> MARKS = Map.of(
            "(→)", List.of("*", "*", "*"),
            "(2)", List.of("□", "*", "*"),
            "(P)", List.of("*", "□", "□"),
            "(ω)", List.of("□", "□", "□"));

    private PureTypeSystems() {}

    static List<String> names() {
        List<String> names = new ArrayList<>();
        for (boolean domainFree : List.of(false, true)) {
            for (NamedSpecification named : NamedSpecification.values()) {
                names.add(named.systemName(domainFree));
            }
        }
        return names;
    }

    /** The system file of the named system, if it is one of these. */
    static Optional<JsonValue> definition(String name) {
        return NamedSpecification.of(name).map(named -> definition(named, !name.equals(named.systemName(false))));
    }

    /** The system that a derivation file specifies in place of a name. */
    public static ProofSystem specified(JsonValue written) {
        Specification specification = SpecificationText.read(written);
        boolean domainFree = written.flag(SpecificationText.DOMAIN_FREE);
        JsonValue rules = Relettering.avoiding(specification.sorts(), rules(domainFree));
        JsonValue heading = domainFree
                ? heading("df-pts", "A domain-free pure type system", "Figure 14", specification)
                : heading("pts", "A pure type system", "Figure 16", specification);
        try {
            return SystemFile.load(Extension.extend(rules, heading), written);
        } catch (Unreadable e) {
            throw written.get("sorts").error("these sorts cannot be told from the rest of the notation");
        }
    }

    /** Whether it is built in or specified, and so has the rules of Figure 14 or 16 and no others of its own. */
    public static boolean isPure(ProofSystem system) {
        return system.isBuiltIn()
                ? NamedSpecification.of(system.name()).isPresent()
                : system.description().reference() instanceof JsonValue.Fields written
                        && written.find("sorts").isPresent();
    }

    public static Specification specification(ProofSystem pure) {
        return Specification.inTables(pure).orElseThrow();
    }

    public static boolean isDomainFree(ProofSystem pure) {
        return pure.name().startsWith(NamedSpecification.DOMAIN_FREE);
    }

    /** The system of the same specification, with or without domains. */
    public static ProofSystem variant(ProofSystem pure, boolean domainFree) {
        if (domainFree == isDomainFree(pure)) {
            return pure;
        }
        if (!(pure.description().reference() instanceof JsonValue.Fields written)) {
            return Systems.named(
                    NamedSpecification.of(pure.name()).orElseThrow().systemName(domainFree));
        }
        Map<String, JsonValue> values = new LinkedHashMap<>(written.values());
        values.put(SpecificationText.DOMAIN_FREE, new JsonValue.Literal(written.place(), String.valueOf(domainFree)));
        return specified(new JsonValue.Fields(written.place(), values, written.keys()));
    }

    /** The rule of the specification that a rule of Figure 5, such as {@code abs(2)}, stands for. */
    public static Optional<List<String>> ruleMarkedIn(String ruleName) {
        return Optional.ofNullable(MARKS.get(ruleName.substring(Math.max(0, ruleName.indexOf('(')))));
    }

    private static JsonValue definition(NamedSpecification named, boolean domainFree) {
        JsonValue rules = rules(domainFree);
        String figures = domainFree ? "Figure 14" : "Figure 16";
        if (domainFree && named.isInCube()) {
            rules = Extension.extend(rules, cubeRules(named.specification()));
            figures = "Figures 14 and 5";
        }
        String title = (domainFree ? "Domain-free " : "") + named.symbol() + ", " + named.summary();
        return Extension.extend(rules, heading(named.systemName(domainFree), title, figures, named.specification()));
    }

    private static JsonValue rules(boolean domainFree) {
        return Extension.extend(
                Systems.resource("pts"), Systems.resource(domainFree ? "pts-domain-free" : "pts-domain-full"));
    }

    private static JsonValue cubeRules(Specification specification) {
        JsonValue.Fields file = Systems.resource("pts-cube-rules").object();
        List<JsonValue> rules = file.items("rules").stream()
                .filter(rule -> ruleMarkedIn(rule.get("name").text())
                        .map(specification.rules()::contains)
                        .orElse(true))
                .toList();
        return new JsonValue.Fields(
                file.place(), Map.of("rules", new JsonValue.Array(file.place(), rules)), file.keys());
    }

    /** The part of the system file that one specification adds to the rules. */
    private static JsonValue heading(String name, String title, String figures, Specification specification) {
        String prop = specification.prop();
        String tables = String.join(
                ", ",
                table(Specification.SORTS, specification.sorts().stream().map(List::of)),
                table(Specification.AXIOMS, specification.axioms().stream()),
                table(Specification.RULES, specification.rules().stream()),
                table(Specification.PROP, Stream.ofNullable(prop).map(List::of)));
        String text = "{\"name\": " + JsonText.quote(name) + ", \"title\": " + JsonText.quote(title)
                + ", \"source\": " + JsonText.quote(PAPER + figures)
                + ", \"syntax\": {\"term\": {\"forms\": " + list(specification.sorts()) + "}}"
                + ", \"tables\": {" + tables + "}}";
        return JsonTokens.parse(new Source(name, text));
    }

    private static String table(String name, Stream<List<String>> rows) {
        return JsonText.quote(name) + ": {\"of\": \"term\", \"rows\": ["
                + rows.map(PureTypeSystems::list).collect(Collectors.joining(", ")) + "]}";
    }

    private static String list(List<String> sorts) {
        return sorts.stream().map(JsonText::quote).collect(Collectors.joining(", ", "[", "]"));
    }
}
