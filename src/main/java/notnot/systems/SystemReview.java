package notnot.systems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.kernel.Condition;
import notnot.kernel.Conditions;
import notnot.kernel.Pattern;
import notnot.kernel.Rule;
import notnot.kernel.Schema;
import notnot.kernel.Step;
import notnot.syntax.Binding;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Notation;
import notnot.syntax.Zone;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Refuses a system that loads but would not mean what it says: one under which right steps fail or wrong ones pass. */
final class SystemReview {
    private final Notation notation;
    private final JsonValue file;

    SystemReview(Notation notation, JsonValue file) {
        this.notation = notation;
        this.file = file;
    }

    /** Comes before the rules are read, since they would fail on its mistakes in less helpful words. */
    void notation() {
        file.find("note").ifPresent(JsonValue::text);
        notation.categories().forEach(this::category);
        file.fields("contexts").values().forEach(this::zone);
    }

    void rules(List<Rule> loaded) {
        List<JsonValue> rules = file.get("rules").items();
        if (rules.isEmpty()) {
            throw file.get("rules").error("a system needs at least one rule");
        }
        for (int i = 0; i < rules.size(); i++) {
            rule(loaded.get(i), rules.get(i));
        }
    }

    private void category(Category category) {
        JsonValue written = file.get("syntax").get(category.name());
        if (!category.hasNames() && category.forms().isEmpty()) {
            throw written.error("nothing is " + Words.a(category.name()) + "; give it \"forms\", or \"names\": true");
        }
        for (int i = 0; i < category.forms().size(); i++) {
            Form form = category.forms().get(i);
            JsonValue entry = written.items("forms").get(i);
            boolean bare = entry instanceof JsonValue.Text;
            if (form.isOperator() && (bare || entry.find("precedence").isEmpty())) {
                throw entry.error("say how tightly this binds: {\"form\": \"" + form + "\", \"precedence\": 30}");
            }
            if (form.printed()) {
                printable(form, entry.get("print"));
            }
            boolean recursive =
                    form.arity() == 1 && form.arguments().get(0).scopeOf().size() == 1;
            if (!bare && entry.flag("unfolds") && !recursive) {
                throw entry.get("unfolds").error("only a form that binds one variable in one expression unfolds");
            }
        }
    }

    /** The printer must find each slot of an abbreviation, whatever it holds, inside what is abbreviated. */
    private void printable(Form form, JsonValue flag) {
        Expr meaning = form.meaning();
        if (meaning == null || meaning.isName()) {
            throw flag.error("only a form that \"means\" more than a lone name or letter can be printed in its place");
        }
        for (Form.Item slot : form.arguments()) {
            if (!Binding.mentions(meaning, Expr.name(slot.text())) || notation.subcategoryOf(slot.text()) != null) {
                throw flag.error("to be printed, " + form + " needs " + slot.text()
                        + " to occur in its meaning and to stand for a whole category");
            }
        }
    }

    private void zone(JsonValue written) {
        if (notation.sortOf(written.items("letters").get(0).text()) instanceof Zone zone
                && zone.distinct()
                && !zone.canDeclare()) {
            throw written.get("distinct")
                    .error("\"distinct\" is about declared names, but "
                            + Words.a(zone.entries().name()) + " declares none");
        }
    }

    private void rule(Rule rule, JsonValue written) {
        written.find("note").ifPresent(JsonValue::text);
        if (rule.name().isBlank() || rule.name().strip().equals(Step.HOLE)) {
            throw written.get("name").error("a rule needs a name, and \"?\" marks a hole");
        }
        List<Schema> schemas = new ArrayList<>(rule.premises());
        schemas.add(rule.conclusion());
        List<JsonValue> texts = new ArrayList<>(written.items("premises"));
        texts.add(written.get("conclusion"));
        Set<String> shown = new HashSet<>();
        schemas.stream().flatMap(Schema::patterns).forEach(pattern -> show(pattern, shown));
        for (int i = 0; i < schemas.size(); i++) {
            contextLetters(schemas.get(i), texts.get(i), schemas);
            for (Pattern pattern :
                    schemas.get(i).patterns().flatMap(Pattern::all).toList()) {
                inferable(pattern, shown, texts.get(i));
            }
        }
        for (int i = 0; i < rule.premises().size(); i++) {
            redeclaration(rule, rule.premises().get(i), texts.get(i));
        }
        for (int position = 0; position < rule.conclusion().contexts().size(); position++) {
            Zone zone = rule.conclusion().written().form().zones().get(position);
            if (zone.shared()) {
                weakenable(rule, zone, rule.conclusion().contexts().get(position), written.get("conclusion"));
            }
        }
    }

    /** Collects the letters that can be read off a step: those outside substitutions. */
    private static void show(Pattern pattern, Set<String> shown) {
        if (pattern instanceof Pattern.Letter letter) {
            shown.add(letter.text());
        } else if (pattern instanceof Pattern.Entries letter && letter.each() == null) {
            shown.add(letter.text());
        } else if (!(pattern instanceof Pattern.Substitution)) {
            pattern.inner().forEach(inner -> show(inner, shown));
        }
    }

    private void inferable(Pattern pattern, Set<String> shown, JsonValue text) {
        if (pattern instanceof Pattern.Substitution substitution) {
            List<String> target = hidden(substitution.target(), shown);
            boolean guessed = substitution.target() instanceof Pattern.Letter letter
                    && !(notation.sortOf(letter.text()) instanceof Zone)
                    && hidden(substitution.value(), shown).isEmpty();
            if (!target.isEmpty() && !guessed) {
                throw text.error(
                        "no step would show what " + target.get(0) + " is; it must also stand outside a substitution");
            }
        }
    }

    private static List<String> hidden(Pattern pattern, Set<String> shown) {
        return pattern.letters()
                .filter(letter -> letter.slot() >= 0)
                .map(Pattern.Letter::text)
                .filter(letter -> !shown.contains(letter))
                .toList();
    }

    private void contextLetters(Schema schema, JsonValue text, List<Schema> schemas) {
        for (Expr part : schema.written().parts()) {
            for (Expr name : Binding.freeNames(part)) {
                if (notation.sortOf(name.text()) instanceof Zone) {
                    throw text.error(name.text() + " stands for a context, so it can stand only in one");
                }
            }
        }
        Set<String> inParts = new HashSet<>();
        schemas.stream().flatMap(other -> other.parts().stream()).forEach(part -> showUnbound(part, inParts));
        for (Pattern pattern : schema.patterns().toList()) {
            if (pattern instanceof Pattern.Entries context) {
                for (String other : hidden(context, inParts)) {
                    if (!other.equals(context.text())) {
                        throw text.error("what is done to each entry of " + context.text() + " depends on " + other
                                + ", which must then also stand outside the contexts and outside any binder");
                    }
                }
            }
        }
    }

    private static void showUnbound(Pattern pattern, Set<String> shown) {
        if (pattern instanceof Pattern.Letter letter) {
            shown.add(letter.text());
        } else if (pattern instanceof Pattern.Node node) {
            node.args().forEach(arg -> showUnbound(arg, shown));
        }
    }

    /** Papers take a bound variable to be new. In a set or a multiset, an old one would get two types at once. */
    private static void redeclaration(Rule rule, Schema premise, JsonValue text) {
        Set<String> bound = rule.conclusion()
                .patterns()
                .flatMap(Pattern::all)
                .filter(Pattern.Binder.class::isInstance)
                .map(binder -> ((Pattern.Binder) binder).variable().text())
                .collect(Collectors.toCollection(HashSet::new));
        for (Condition condition : rule.conditions()) {
            Pattern fresh = condition instanceof Conditions.Undeclared undeclared
                    ? undeclared.variable()
                    : condition instanceof Conditions.NotFree notFree
                                    && notFree.places().stream().anyMatch(Pattern.Entries.class::isInstance)
                            ? notFree.variable()
                            : null;
            if (fresh instanceof Pattern.Letter letter) {
                bound.remove(letter.text());
            }
        }
        for (int position = 0; position < premise.contexts().size(); position++) {
            Zone zone = premise.written().form().zones().get(position);
            boolean open = zone.kind() != Zone.Kind.LIST
                    && !zone.distinct()
                    && !letters(premise.contexts().get(position), false).isEmpty();
            for (Expr entry : premise.written().contexts().get(position).entries()) {
                Expr name = zone.declaredBy(entry);
                if (open && entry.arity() > 1 && name != null && bound.contains(name.text())) {
                    throw text.error(
                            "\"" + zone.name() + "\" may declare " + name.text()
                                    + " already, and would then declare it twice; give it \"distinct\": true, or make it a list, in which the later one hides the earlier");
                }
            }
        }
    }

    /** Lemmas and implicit weakening add hypotheses to a shared context, so every rule must bear that. */
    private void weakenable(Rule rule, Zone zone, List<Pattern> context, JsonValue text) {
        Set<String> restricted = new HashSet<>();
        for (Condition condition : rule.conditions()) {
            if (condition instanceof Conditions.Member member && member.subject() instanceof Pattern.Entries all) {
                restricted.add(all.text());
            } else if (condition instanceof Conditions.Within within) {
                restricted.add(within.fewer().text());
            } else if (condition instanceof Conditions.Not not && not.denied() instanceof Conditions.InContext in) {
                restricted.add(in.context().text());
            }
        }
        for (Schema schema : Stream.concat(rule.premises().stream(), Stream.of(rule.conclusion()))
                .toList()) {
            for (int position = 0; position < schema.contexts().size(); position++) {
                Zone other = schema.written().form().zones().get(position);
                if (!other.shared() || (schema.equals(rule.conclusion()) && !other.equals(zone))) {
                    restricted.addAll(letters(schema.contexts().get(position), false));
                }
            }
        }
        if (zone.atMost() < Zone.UNBOUNDED || restricted.containsAll(letters(context, true))) {
            throw text.error("\"" + zone.name() + "\" is shared, so lemmas may add hypotheses to it, but " + rule.name()
                    + " has no room for more; give its conclusion a letter for them, or set \"shared\" to false");
        }
    }

    private static Set<String> letters(List<Pattern> context, boolean bareOnly) {
        return context.stream()
                .filter(pattern -> pattern instanceof Pattern.Entries letter && !(bareOnly && letter.each() != null))
                .map(pattern -> ((Pattern.Entries) pattern).text())
                .collect(Collectors.toSet());
    }
}
