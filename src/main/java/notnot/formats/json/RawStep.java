package notnot.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.kernel.StepPath;
import notnot.limits.Limit;
import notnot.text.Accents;
import notnot.text.JsonTokens;
import notnot.text.Place;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** A step whose texts are not parsed yet: the system and the definitions may come later in the file. */
final class RawStep {
    private static final List<String> KEYS = List.of("rule", "conclusion", "premises", "label", "note", "use");

    int offset;
    int conclusionOffset;

    @Nullable
    String rule;

    @Nullable
    String conclusion;

    @Nullable
    String label;

    @Nullable
    String note;

    @Nullable
    String use;

    List<RawStep> premises = List.of();

    /** A label, or the name of a lemma or a definition, however it was typed. */
    static String name(String written) {
        return Accents.composed(JsonTokens.trimmed(written));
    }

    /** Reads the steps of one file, keeping one copy of each text. */
    static final class Reader {
        private final JsonTokens tokens;
        private final Map<String, String> texts = new HashMap<>();
        private final long heightLimit = Limit.HEIGHT.value();

        Reader(JsonTokens tokens) {
            this.tokens = tokens;
        }

        /** The step that starts at the current token. */
        RawStep step(StepPath path, int height) {
            if (height > heightLimit) {
                throw Limit.HEIGHT.reached();
            }
            try {
                return fields(path, height);
            } catch (Unreadable e) {
                throw e.path() == null ? e.inStep(path.toString()) : e;
            }
        }

        private RawStep fields(StepPath path, int height) {
            if (tokens.current() != JsonToken.START_OBJECT) {
                throw tokens.error("expected a step here, such as {\"rule\": \"Hyp\", \"conclusion\": \"A ⊢ A\"}");
            }
            RawStep step = new RawStep();
            step.offset = tokens.offset();
            int seen = 0;
            int given = 0;
            while (tokens.next() != JsonToken.END_OBJECT) {
                String key = tokens.text();
                int known = KEYS.indexOf(key);
                known = known < 0 ? KEYS.indexOf(JsonTokens.plainKey(key)) : known;
                if (known < 0) {
                    throw tokens.error(Words.unknown("key", key, KEYS));
                }
                if ((seen & (1 << known)) != 0) {
                    throw tokens.repeatedKey(key);
                }
                seen |= 1 << known;
                if (tokens.next() != JsonToken.VALUE_NULL) {
                    field(step, KEYS.get(known), path, height);
                    given++;
                }
            }
            if (step.use != null && given > 1) {
                throw new Unreadable("a step with \"use\" stands for its lemma, and takes no other key", at(step));
            }
            if (step.use == null && step.conclusion == null) {
                throw new Unreadable("this step has no \"conclusion\"", at(step));
            }
            return step;
        }

        private Place at(RawStep step) {
            return tokens.place().source().at(step.offset);
        }

        private void field(RawStep step, String key, StepPath path, int height) {
            switch (key) {
                case "rule" -> step.rule = text(key);
                case "conclusion" -> {
                    step.conclusionOffset = tokens.offset();
                    step.conclusion = text(key);
                }
                case "label" -> {
                    String label = tokens.current().isNumeric() ? tokens.text() : name(text(key));
                    step.label = label.isEmpty() ? null : label;
                }
                case "note" -> step.note = Accents.composed(text(key));
                case "use" -> step.use = name(text(key));
                default -> step.premises = premises(path, height);
            }
        }

        private List<RawStep> premises(StepPath path, int height) {
            if (tokens.current() != JsonToken.START_ARRAY) {
                throw tokens.error("\"premises\" takes a list of steps in [ ], even for one premise");
            }
            List<RawStep> premises = new ArrayList<>(2);
            while (tokens.next() != JsonToken.END_ARRAY) {
                premises.add(step(path.premise(premises.size()), height + 1));
            }
            return premises;
        }

        private String text(String key) {
            if (tokens.current() != JsonToken.VALUE_STRING) {
                throw tokens.error("\"" + key + "\" takes text in double quotes");
            }
            String text = tokens.text();
            String earlier = texts.putIfAbsent(text, text);
            return earlier == null ? text : earlier;
        }
    }
}
