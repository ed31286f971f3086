package notnot.formats.trees;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import notnot.kernel.Rule;
import notnot.kernel.RuleNames;

/** Finds the rules that a name may mean, in the spellings of papers and textbooks. */
final class Rulebook {
    /** The rules of the system, and the derived ones, that a step may be an instance of. */
    record Choice(List<Rule> rules, List<DerivedRule> derived) {
        boolean isEmpty() {
            return rules.isEmpty() && derived.isEmpty();
        }
    }

    private static final Map<String, String> CONNECTIVES = table("""
            ⊃ ⊃ imp impl implies implication if cond conditional arrow to
            ∧ ∧ ^ and conj conjunction
            ∨ ∨ v or disj disjunction
            ¬ ¬ not neg negation
            ¬¬ ¬¬ dn notnot doublenegation
            ⊥ ⊥ bot bottom false falsum falsity absurdity
            ⊤ ⊤ top true truth
            ↔ ↔ iff bicond biconditional equiv equivalence""");
    private static final String CONNECTIVE = "(?<connective>"
            + String.join(
                    "|",
                    CONNECTIVES.keySet().stream().sorted().map(Pattern::quote).toList()) + ")";
    private static final String SIDE = "(?<side>[12lr]|left|right)?";
    private static final List<Pattern> COMPOUNDS = Stream.of(
                    CONNECTIVE + "(?<way>[ieb]|in|int|out|el)" + SIDE,
                    "(?<way>[ie])" + CONNECTIVE + SIDE,
                    CONNECTIVE + SIDE + "(?<way>[ie])",
                    "(?<way>[ie])" + SIDE + CONNECTIVE,
                    "(?<side>left|right)" + CONNECTIVE + "(?<way>[ie])")
            .map(Pattern::compile)
            .toList();

    private static final List<Pattern> SIDED = Stream.of(
                    "(?<rule>.+?)(?<side>left|right|[lr])(?<part>[12]?)",
                    "(?<side>left|right|[lr])(?<rule>.+?)(?<part>[12]?)")
            .map(Pattern::compile)
            .toList();
    private static final Map<String, String> STRUCTURAL = table("""
            W w wk weak weaken weakening thin thinning
            C c ctr contr contraction
            X x e ex exch exchange p perm permutation interchange""");

    /** Each row is a rule, then other names for it. A name may stand in several rows. */
    private static final List<List<String>> SYNONYMS = rows("""
            Hyp as asm assm assump assum prem pr given init identity
            ⊃E mpp detachment
            ⊃I conditionalproof deduction
            ⊥E ⊥ ⊥i x abs absurd exfalsoquodlibet exfalso ecq ef efsq
            ¬E ⊥i contradiction
            ¬I raa
            RAA ⊥ ⊥k pbc contradiction bycontradiction proofbycontradiction indirectproof ra
            ⊤I ⊤
            ∧I conj conjunction adj adjunction
            ∧E simp simplification
            ∧E1 conjunct1 proj1
            ∧E2 conjunct2 proj2
            ∨E cases dilemma
            ∨I add addition
            EM cases lem tnd pem excludedmiddle tertiumnondatur
            ¬¬E dne dn ¬¬ stab
            ¬¬I dni dn ¬¬
            MT mtt modustollens
            HS hypotheticalsyllogism syll
            DS mtp disjunctivesyllogism
            R def defn definition reit rep repeat reiteration copy w wk weak weaken weakening thinning ex exch exchange contr contraction
            Cut subst substitution
            Contra throw
            Peirce callcc""");

    private final Dialect dialect;
    private final List<DerivedRule> derived;
    private final Map<String, Choice> byName = new HashMap<>();

    Rulebook(Dialect dialect) {
        this.dialect = dialect;
        this.derived = DerivedRules.of(dialect);
    }

    /** For a step with no name. */
    Choice unnamed() {
        return new Choice(
                dialect.system().rules(),
                derived.stream().filter(DerivedRule::isUsual).toList());
    }

    Choice named(String name) {
        return byName.computeIfAbsent(name, this::lookUp);
    }

    private Choice lookUp(String written) {
        String key = RuleNames.key(inEnglish(written));
        List<String> names = new ArrayList<>(List.of(written));
        if (dialect.isLogic()) {
            names.addAll(textbookNames(key));
        } else if (dialect.isSequentCalculus()) {
            names.addAll(sequentNames(key));
        } else if (written.matches("T[-_].+")) {
            names.add(written.substring(2));
        }
        List<Rule> rules = new ArrayList<>();
        names.forEach(name -> rules.addAll(dialect.system().rulesNamed(name)));
        List<String> keys = names.stream().map(RuleNames::key).toList();
        for (Rule rule : rules.isEmpty() ? dialect.system().rules() : List.<Rule>of()) {
            // ∧E stands for ∧E1 and ∧E2.
            if (keys.contains(RuleNames.key(rule.name()).replaceFirst("[12]$", ""))) {
                rules.add(rule);
            }
        }
        if (dialect.foldsNegation()) {
            List.copyOf(rules).stream()
                    .map(rule -> dialect.system().rule(rule.name().replace('⊃', '¬')))
                    .filter(Objects::nonNull)
                    .forEach(rules::add);
        }
        return new Choice(
                rules.stream().distinct().toList(),
                derived.stream()
                        .filter(rule -> keys.contains(RuleNames.key(rule.name())))
                        .toList());
    }

    /** The words for introduction and elimination, such as élim, Einführung and 導入, as I and E. */
    private static String inEnglish(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?iu)introdu(?:cc|z|ca)\\p{L}*|einf\\p{L}*|введ\\p{L}*|導入|引入", "I")
                .replaceAll("(?iu)elimina[cz]\\p{L}*|beseit\\p{L}*|удал\\p{L}*|除去|消去", "E");
    }

    private List<String> textbookNames(String key) {
        List<String> names = new ArrayList<>();
        for (Pattern compound : COMPOUNDS) {
            Matcher parts = compound.matcher(key);
            if (parts.matches()) {
                names.add(compound(parts));
            }
        }
        List<String> keys = Stream.concat(Stream.of(key), names.stream().map(RuleNames::key))
                .toList();
        SYNONYMS.stream()
                .filter(row -> row.stream().skip(1).anyMatch(keys::contains))
                .forEach(row -> names.add(row.get(0)));
        // Only a classical tree can use the name RAA for ¬I without hiding that it is classical.
        return key.equals("raa") && !dialect.is("nk") ? List.of() : names;
    }

    /** Such as AndL, →-right, ∨⊢ and "left weakening". A structural rule with no side may be on either. */
    private static List<String> sequentNames(String key) {
        if (STRUCTURAL.containsKey(key)) {
            return List.of(STRUCTURAL.get(key) + "L", STRUCTURAL.get(key) + "R");
        }
        List<String> names = new ArrayList<>(key.matches("i|ref|refl|identity|hyp") ? List.of("Ax") : List.of());
        for (Pattern sided : SIDED) {
            Matcher parts =
                    sided.matcher(key.replace(":", "").replaceFirst("⊢$", "l").replaceFirst("^⊢", "r"));
            String rule = parts.matches()
                    ? CONNECTIVES.getOrDefault(parts.group("rule"), STRUCTURAL.get(parts.group("rule")))
                    : null;
            if (rule != null) {
                names.add(rule + parts.group("side").charAt(0) + parts.group("part"));
            }
        }
        return names;
    }

    private static String compound(Matcher parts) {
        String name =
                CONNECTIVES.get(parts.group("connective")) + (parts.group("way").startsWith("i") ? "I" : "E");
        String side = parts.group("side");
        // Books do not agree on which ↔E is the left one. On any other rule, a digit is a discharge.
        if (side == null || name.equals("↔E")) {
            return name;
        }
        return name + (side.equals("1") || side.startsWith("l") ? "1" : "2");
    }

    private static List<List<String>> rows(String text) {
        return text.lines().map(row -> List.of(row.split(" ", -1))).toList();
    }

    private static Map<String, String> table(String text) {
        Map<String, String> table = new HashMap<>();
        rows(text).forEach(row -> row.forEach(word -> table.put(word, row.get(0))));
        return table;
    }
}
