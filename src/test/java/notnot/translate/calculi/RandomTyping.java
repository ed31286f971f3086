package notnot.translate.calculi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import notnot.testing.Proofs;
import notnot.text.JsonText;

/**
 * A random derivation in one of the source calculi, with what the paper says of its translation. Both are made as
 * text, so they share nothing with the translations. The source's names are those that the targets and clauses use.
 */
final class RandomTyping {
    private static final List<String> VARIABLES =
            List.of("x", "k", "q", "m", "n", "y", "r", "s", "d", "k1", "α", "β1", "A", "fst", "R");
    private static final List<String> ATOMS = List.of("A", "B", "k", "α", "β1");

    /** A type, with its translation. Only a function has parts. */
    record Type(String text, String image, List<Type> parts) {}

    /** The JSON of a step, its term, and the translation of that. */
    private record Made(String step, String term, String image) {}

    /** @param image the name of the variable in the expected term */
    private record Entry(String name, Type type, String image) {}

    private record Scope(List<Entry> variables, List<Entry> tags) {}

    private final String system;
    private final String translation;
    private final Random random;
    private final boolean implicit;
    private final String answer;
    private final Map<Type, Entry> free = new LinkedHashMap<>();
    private final Map<String, String> lemmas = new LinkedHashMap<>();
    private final Map<List<Object>, Made> shared = new LinkedHashMap<>();
    private final String file;
    private final String expected;
    private int bound;

    /** The expected judgment has {@code ANSWER} for the answer type, and {@code atom_A} for the source's atom A. */
    RandomTyping(String system, String translation, long seed) {
        this.system = system;
        this.translation = translation;
        this.random = new Random(seed * 7919);
        this.implicit = seed % 2 == 0;
        this.answer = system.equals("catch-throw") ? "⊥" : "ANSWER";
        Type type = type(2);
        Type jump = type(1);
        Made root = term(new Scope(List.of(), List.of()), type, jump, 5);
        String context = text(List.copyOf(free.values()));
        String lemmaText = lemmas.entrySet().stream()
                .map(lemma -> JsonText.quote(lemma.getKey()) + ": " + lemma.getValue())
                .collect(Collectors.joining(", ", "\"lemmas\": {", "}"));
        String json = implicit
                ? Proofs.file(system, root.step(), lemmaText, "\"weakening\": \"implicit\"")
                : Proofs.file(system, root.step(), lemmaText);
        if (seed % 3 == 1 && !system.equals("catch-throw")) {
            // Every premise leaves its context out.
            json = json.replaceAll("((?:\\[|, )\\{\"rule\": \"\\w+\", \"conclusion\": \")[^⊢]*⊢", "$1");
        }
        this.file = json.replace("FREE", context.isEmpty() ? "·" : context);
        this.expected = free.values().stream()
                        .map(entry -> entry.name() + ":" + entry.type().image())
                        .collect(Collectors.joining(", "))
                + (system.equals("untyped") ? "; ·" : "") + " ⊢ " + root.image() + " : " + promised(type, jump);
    }

    String file() {
        return file;
    }

    String expected() {
        return expected;
    }

    private String promised(Type type, Type jump) {
        return switch (translation) {
            case "cps" -> not(not(type.image()));
            case "double-barrelled" -> not(type.image()) + " → " + not(jump.image()) + " → ANSWER";
            default -> continuations(type.image()) + " ⊸ R";
        };
    }

    private String not(String type) {
        return "(" + type + " → " + answer + ")";
    }

    private String continuations(String value) {
        return (translation.equals("exceptions") ? "((# → R) & (# → R))" : "(# → R)").replace("#", value);
    }

    private Type type(int depth) {
        if (system.equals("untyped")) {
            return new Type("", "(μX. " + continuations("X") + " ⊸ X → R)", List.of());
        }
        String atom = pick(ATOMS);
        return depth == 0 || random.nextInt(3) == 0
                ? new Type(atom, "atom_" + atom, List.of())
                : function(type(depth - 1), type(depth - 1), type(0));
    }

    private Type function(Type from, Type to, Type thrown) {
        String arrow = from.text() + " → " + to.text();
        String start = from.image() + " → " + not(to.image()) + " → ";
        return switch (system) {
            case "untyped" -> from;
            case "catch-throw" -> new Type("(" + arrow + ")", "(" + start + "⊥)", List.of(from, to));
            case "here-go-dynamic" ->
                new Type(
                        "(" + arrow + " ∨ " + thrown.text() + ")",
                        "(" + start + not(thrown.image()) + " → ANSWER)",
                        List.of(from, to, thrown));
            default -> new Type("(" + arrow + ")", "(∀β. " + start + "β → ANSWER)", List.of(from, to));
        };
    }

    private Made term(Scope scope, Type type, Type jump, int depth) {
        int choice = depth == 0 ? 0 : random.nextInt(10);
        if (choice == 0) {
            return variable(scope, type, jump);
        }
        if (choice == 1) {
            return lemma(scope, type, jump, depth);
        }
        if (choice < 5) {
            return control(scope, type, jump, depth - 1);
        }
        boolean function = !type.parts().isEmpty() || system.equals("untyped");
        return function && choice < 8
                ? abstraction(scope, type, jump, depth - 1)
                : application(scope, type, jump, depth - 1);
    }

    /** The root is never a use, and a lemma is used again wherever the same judgment is wanted. */
    private Made lemma(Scope scope, Type type, Type jump, int depth) {
        List<Object> key = List.of(scope, type, jump);
        if (depth == 5 || shared.containsKey(key)) {
            return shared.containsKey(key) ? shared.get(key) : application(scope, type, jump, depth - 1);
        }
        Made made = term(scope, type, jump, depth - 1);
        String name = "l" + lemmas.size();
        lemmas.put(name, made.step());
        shared.put(key, new Made(Proofs.use(name), made.term(), made.image()));
        return shared.get(key);
    }

    private Made variable(Scope scope, Type type, Type jump) {
        List<Entry> visible = new ArrayList<>();
        for (Entry entry : scope.variables()) {
            visible.removeIf(earlier -> earlier.name().equals(entry.name()));
            visible.add(entry);
        }
        visible.removeIf(entry -> !entry.type().equals(type));
        Entry entry = visible.isEmpty()
                ? free.computeIfAbsent(type, unseen -> new Entry("c" + free.size(), type, "c" + free.size()))
                : pick(visible);
        String image = choose("λk. λq. k %s", "λk. k %s", "δk. k %s", "δy. (π₁␣y) %s");
        String judgment = judgment(
                implicit ? entry.name() + (type.text().isEmpty() ? "" : ":" + type.text()) : context(scope),
                scope,
                entry.name(),
                type,
                jump);
        // A root must show the whole context.
        boolean root = implicit && scope.variables().isEmpty();
        return new Made(
                Proofs.step("var", root ? judgment(context(scope), scope, entry.name(), type, jump) : judgment),
                entry.name(),
                "(" + image.formatted(entry.image()) + ")");
    }

    private Made abstraction(Scope scope, Type type, Type jump, int depth) {
        Type from = type.parts().isEmpty() ? type : type.parts().get(0);
        Type to = type.parts().isEmpty() ? type : type.parts().get(1);
        Entry x = entry(scope, from);
        Type inner = system.equals("here-go-static")
                ? jump
                : type.parts().size() == 3 ? type.parts().get(2) : to;
        Made body = term(new Scope(with(scope.variables(), x), scope.tags()), to, inner, depth);
        String barrels = switch (system) {
            case "here-go-static" -> "λk. λs. k (Λβ. λ%s. λr. λd. %s r s)";
            case "here-go-dynamic" -> "λk. λs. k (λ%s. λr. λd. %s r d)";
            default -> "λk. λs. k (Λβ. λ%s. λr. λd. %s r r)";
        };
        String image = choose(barrels, "λk. k (λ%s. %s)", "δk. k (δh. λ%s. %s␣h)", "δy. (π₁␣y) (δz. λ%s. %s␣z)");
        return made(
                "abs",
                scope,
                "λ" + x.name() + ". " + body.term(),
                type,
                jump,
                image.formatted(x.image(), body.image()),
                body);
    }

    private Made application(Scope scope, Type type, Type jump, int depth) {
        Type from = type(1);
        Made operator = term(scope, function(from, type, jump), jump, depth);
        Made operand = term(scope, from, jump, depth);
        String instance = system.equals("here-go-dynamic") ? "m" : "m [" + not(jump.image()) + "]";
        String image = choose(
                "λk. λq. %s (λm. %s (λn. " + instance + " n k q) q) q",
                "λk. %s (λm. %s (λn. m n k))",
                "δk. %s␣(λm. %s␣(λn. (m␣k) n))",
                "δy. %s␣⟨λm. %s␣⟨m␣y, π₂␣y⟩, π₂␣y⟩");
        return made(
                "app",
                scope,
                operator.term() + " " + operand.term(),
                type,
                jump,
                image.formatted(operator.image(), operand.image()),
                operator,
                operand);
    }

    private Made control(Scope scope, Type type, Type jump, int depth) {
        boolean binding = random.nextBoolean();
        if (system.equals("catch-throw")) {
            boolean catching = binding || scope.tags().isEmpty();
            Entry tag = catching ? entry(scope, type) : pick(scope.tags());
            Made body = term(
                    catching ? new Scope(scope.variables(), with(scope.tags(), tag)) : scope, tag.type(), jump, depth);
            String rule = catching ? "catch" : "throw";
            String image = "λ" + (catching ? tag.image() : "k") + ". " + body.image() + " " + tag.image();
            return made(
                    rule,
                    scope,
                    rule + " " + tag.name() + (catching ? ". " : " ") + body.term(),
                    type,
                    jump,
                    image,
                    body);
        }
        if (translation.equals("exceptions")) {
            Made body = term(scope, type, jump, depth);
            if (!binding) {
                return made(
                        "raise",
                        scope,
                        "raise " + body.term(),
                        type,
                        jump,
                        "δy. " + body.image() + "␣⟨π₂␣y, π₂␣y⟩",
                        body);
            }
            Entry e = entry(scope, type);
            Made handler = term(new Scope(with(scope.variables(), e), scope.tags()), type, jump, depth);
            String image = "δy. %s␣⟨π₁␣y, λ%s. %s␣y⟩".formatted(body.image(), e.image(), handler.image());
            return made(
                    "handle",
                    scope,
                    "handle " + body.term() + " with " + e.name() + ". " + handler.term(),
                    type,
                    jump,
                    image,
                    body,
                    handler);
        }
        if (system.startsWith("here-go")) {
            boolean here = binding && !system.equals("here-go-return");
            Made body = term(scope, here ? type : jump, here ? type : jump, depth);
            String rule = here ? "here" : "go";
            return made(
                    rule,
                    scope,
                    rule + " " + body.term(),
                    type,
                    jump,
                    "λk. λq. " + body.image() + (here ? " k k" : " q q"),
                    body);
        }
        if (system.equals("landin-ji")) {
            Type dump = function(jump, type, jump);
            Made operator = made("JI", scope, "JI", dump, jump, "λk. λs. k (Λβ. λx. λr. λd. s x)");
            Made operand = term(scope, jump, jump, depth);
            String image = "λk. λq. %s (λm. %s (λn. m [%s] n k q) q) q"
                    .formatted(operator.image(), operand.image(), not(jump.image()));
            return made("app", scope, "JI " + operand.term(), type, jump, image, operator, operand);
        }
        return abstraction(scope, type, jump, depth);
    }

    private String choose(String doubleBarrelled, String cps, String callReturn, String exceptions) {
        return Map.of(
                        "double-barrelled",
                        doubleBarrelled,
                        "cps",
                        cps,
                        "call-return",
                        callReturn,
                        "exceptions",
                        exceptions)
                .get(translation);
    }

    private Entry entry(Scope scope, Type type) {
        List<String> names = new ArrayList<>(VARIABLES);
        if (system.equals("catch-throw")) {
            scope.variables().forEach(entry -> names.remove(entry.name()));
            scope.tags().forEach(entry -> names.remove(entry.name()));
        }
        return new Entry(pick(names), type, "v" + bound++);
    }

    private Made made(String rule, Scope scope, String term, Type type, Type jump, String image, Made... premises) {
        String[] steps = List.of(premises).stream().map(Made::step).toArray(String[]::new);
        return new Made(
                Proofs.step(rule, judgment(context(scope), scope, term, type, jump), steps),
                "(" + term + ")",
                "(" + image + ")");
    }

    private String judgment(String context, Scope scope, String term, Type type, Type jump) {
        return context + " ⊢ " + term
                + switch (system) {
                    case "untyped" -> "";
                    case "catch-throw" -> " : " + type.text() + "; " + text(scope.tags());
                    default -> " : " + type.text() + ", " + jump.text();
                };
    }

    private static String context(Scope scope) {
        return scope.variables().isEmpty() ? "FREE" : "FREE, " + text(scope.variables());
    }

    private static String text(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.name()
                        + (entry.type().text().isEmpty()
                                ? ""
                                : ":" + entry.type().text()))
                .collect(Collectors.joining(", "));
    }

    private static List<Entry> with(List<Entry> entries, Entry last) {
        List<Entry> longer = new ArrayList<>(entries);
        longer.add(last);
        return longer;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
