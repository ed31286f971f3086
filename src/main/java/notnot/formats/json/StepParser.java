package notnot.formats.json;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import notnot.formats.json.RawSteps.Field;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.kernel.StepPath;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Parses the texts of one file's steps under its definitions, and makes sure that no lemma rests on itself. */
final class StepParser {
    private final Source source;
    private final ProofSystem system;
    private final Map<String, JsonValue> definitions = new LinkedHashMap<>();
    private final Parser parser;
    private final Map<String, Judgment> judgments = new HashMap<>();
    private final RawSteps raw;
    private final Map<String, Integer> rawLemmas;
    private final Map<String, Step> lemmas = new HashMap<>();
    private final Set<String> started = new LinkedHashSet<>();

    StepParser(
            Source source,
            ProofSystem system,
            @Nullable JsonValue define,
            RawSteps raw,
            Map<String, Integer> rawLemmas) {
        this.raw = raw;
        this.source = source;
        this.system = system;
        this.rawLemmas = rawLemmas;
        Map<String, String> texts = new HashMap<>();
        if (define != null) {
            define.fields().forEach((written, text) -> {
                String name = RawSteps.name(written);
                Place key = define.object().keys().get(written);
                if (!system.notation().isName(name)) {
                    throw new Unreadable(Words.quote(name) + " cannot be defined, since it is not a name", key);
                }
                if (definitions.put(name, text) != null) {
                    throw new Unreadable(Words.quote(name) + " is defined twice", key);
                }
                texts.put(name, text.text());
            });
        }
        this.parser = new Parser(system.notation(), texts);
    }

    ProofSystem system() {
        return system;
    }

    Judgment goal(JsonValue text, boolean alone) {
        return parsed(text.text(), text.place(), alone ? parser::goal : parser::judgment)
                .standingAlone();
    }

    Expr expression(String category, JsonValue text) {
        return parsed(
                text.text(),
                text.place(),
                written -> parser.expression(system.notation().category(category), written));
    }

    /** The name as a term, or null if it is none. It may well be a keyword of the types, as {@code 1} is. */
    @Nullable
    Expr constant(String written) {
        Expr name = Expr.name(RawSteps.name(written));
        try {
            return system.notation().judgment().parts().get(0) instanceof Category terms
                            && parser.expression(terms, written).equals(name)
                    ? name
                    : null;
        } catch (SyntaxError notATerm) {
            return null;
        }
    }

    /** In written order. */
    Map<String, Step> lemmas() {
        Map<String, Step> ordered = new LinkedHashMap<>();
        rawLemmas.keySet().forEach(name -> ordered.put(name, lemma(name)));
        return ordered;
    }

    void requireDefinitionsReadable() {
        definitions.forEach((name, text) -> parsed(name, text.place(), defined -> {
            parser.requireReadable(defined);
            return defined;
        }));
    }

    Step step(int step, StepPath path) {
        String use = raw.text(step, Field.USE);
        if (use != null) {
            requireLemma(use, raw.offset(step), path);
            return new Step.Use(use, raw.offset(step));
        }
        Judgment conclusion = conclusion(step, path);
        Step[] premises = new Step[raw.premiseCount(step)];
        for (int i = 0, premise = step + 1; i < premises.length; i++, premise = raw.end(premise)) {
            premises[i] = step(premise, path.premise(i));
        }
        return new Step.Claim(
                raw.text(step, Field.RULE),
                conclusion,
                List.of(premises),
                raw.text(step, Field.LABEL),
                raw.text(step, Field.NOTE),
                raw.offset(step));
    }

    private Judgment conclusion(int step, StepPath path) {
        String text = Objects.requireNonNull(raw.text(step, Field.CONCLUSION));
        try {
            return judgment(text);
        } catch (SyntaxError e) {
            Unreadable error = unreadable(e, source.at(raw.conclusionOffset(step)));
            throw e.definition() == null ? error.inStep(path.toString()) : error;
        }
    }

    /** Each text is parsed once. This looks at no step, so it may run while they are being read. */
    Judgment judgment(String text) {
        Judgment judgment = judgments.get(text);
        if (judgment == null) {
            judgment = parser.judgment(text);
            judgments.put(text, judgment);
        }
        return judgment;
    }

    private void requireLemma(String name, int offset, StepPath path) {
        if (!rawLemmas.containsKey(name)) {
            throw new Unreadable(Words.unknown("lemma", name, rawLemmas.keySet()), source.at(offset), path.toString());
        }
        if (started.contains(name)) {
            List<String> cycle = started.stream()
                    .dropWhile(other -> !other.equals(name))
                    .skip(1)
                    .toList();
            String through = cycle.isEmpty() ? "" : ", through " + Words.cut(Words.and(cycle), 200);
            throw new Unreadable("the lemma " + Words.quote(name) + " uses itself" + through, source.at(offset));
        }
        lemma(name);
    }

    private Step lemma(String name) {
        Step lemma = lemmas.get(name);
        if (lemma == null) {
            started.add(name);
            lemma = step(Objects.requireNonNull(rawLemmas.get(name)), StepPath.lemma(name));
            started.remove(name);
            lemmas.put(name, lemma);
        }
        return lemma;
    }

    private <T> T parsed(String text, Place quote, Function<String, T> parse) {
        try {
            return parse.apply(text);
        } catch (SyntaxError e) {
            throw unreadable(e, quote);
        }
    }

    private Unreadable unreadable(SyntaxError error, Place quote) {
        JsonValue definition = error.definition() == null ? null : definitions.get(error.definition());
        Place start = definition == null ? quote : definition.place();
        return new Unreadable(
                error.reason() + JsonTokens.escapeAdvice(start, error.offset()),
                JsonTokens.placeInString(start, error.offset()));
    }
}
