package notnot.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import notnot.kernel.StepPath;
import notnot.limits.Limit;
import notnot.text.Accents;
import notnot.text.JsonTokens;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one file with their texts not yet parsed, since the system and the definitions may come later. A step is
 * a number, given in written order, so that a million of them leave the garbage collector nothing to trace.
 */
@SuppressWarnings("EnumOrdinal") // A key is the number of its column.
final class RawSteps {
    /** The keys of a step; all but the last hold text. */
    enum Field {
        RULE,
        CONCLUSION,
        LABEL,
        NOTE,
        USE,
        PREMISES
    }

    private static final List<String> NAMES = List.of("rule", "conclusion", "label", "note", "use", "premises");
    private static final Field[] FIELDS = Field.values();
    private static final int FIRST_CAPACITY = 64;

    private final JsonTokens tokens;
    private final Consumer<String> conclusions;
    private final long heightLimit = Limit.HEIGHT.value();
    private final @Nullable String[] @Nullable [] texts = new String[Field.PREMISES.ordinal()][];
    private int[] offsets = new int[FIRST_CAPACITY];
    private int[] conclusionOffsets = new int[FIRST_CAPACITY];
    /** For each step, the number after those of all the steps above it. */
    private int[] ends = new int[FIRST_CAPACITY];

    private int count;

    RawSteps(JsonTokens tokens, Consumer<String> conclusions) {
        this.tokens = tokens;
        this.conclusions = conclusions;
    }

    /** A label, or the name of a lemma or a definition, however it was typed. */
    static String name(String written) {
        return Accents.composed(JsonTokens.trimmed(written));
    }

    @Nullable
    String text(int step, Field key) {
        String[] column = texts[key.ordinal()];
        return column == null || step >= column.length ? null : column[step];
    }

    int offset(int step) {
        return offsets[step];
    }

    int conclusionOffset(int step) {
        return conclusionOffsets[step];
    }

    /** A step's first premise is the next step, and each further one starts where the one before it ends. */
    int end(int step) {
        return ends[step];
    }

    int premiseCount(int step) {
        int premises = 0;
        for (int premise = step + 1; premise < ends[step]; premise = ends[premise]) {
            premises++;
        }
        return premises;
    }

    /** Reads the step that starts at the current token, and gives its number. */
    int read(StepPath path, int height) {
        if (height > heightLimit) {
            throw Limit.HEIGHT.reached();
        }
        if (count == ends.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
            conclusionOffsets = Arrays.copyOf(conclusionOffsets, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        int step = count++;
        try {
            readFields(step, path, height);
        } catch (Unreadable e) {
            throw e.path() == null ? e.inStep(path.toString()) : e;
        }
        ends[step] = count;
        return step;
    }

    private void readFields(int step, StepPath path, int height) {
        if (tokens.current() != JsonToken.START_OBJECT) {
            throw tokens.error("expected a step here, such as {\"rule\": \"Hyp\", \"conclusion\": \"A ⊢ A\"}");
        }
        offsets[step] = tokens.offset();
        int seen = 0;
        int given = 0;
        while (tokens.next() != JsonToken.END_OBJECT) {
            Field key = key(tokens.text());
            if ((seen & (1 << key.ordinal())) != 0) {
                throw tokens.repeatedKey(tokens.text());
            }
            seen |= 1 << key.ordinal();
            if (tokens.next() == JsonToken.VALUE_NULL) {
                continue;
            }
            given++;
            if (key == Field.PREMISES) {
                readPremises(path, height);
            } else {
                readText(step, key);
            }
        }
        if (text(step, Field.USE) != null ? given > 1 : text(step, Field.CONCLUSION) == null) {
            throw new Unreadable(
                    text(step, Field.USE) != null
                            ? "a step with \"use\" stands for its lemma, and takes no other key"
                            : "this step has no \"conclusion\"",
                    tokens.place().source().at(offsets[step]));
        }
    }

    private Field key(String written) {
        Field usual = switch (written) {
            case "rule" -> Field.RULE;
            case "conclusion" -> Field.CONCLUSION;
            case "premises" -> Field.PREMISES;
            default -> null;
        };
        if (usual != null) {
            return usual;
        }
        int known = NAMES.indexOf(JsonTokens.plainKey(written));
        if (known < 0) {
            throw tokens.error(KeyAdvice.inStep(written, NAMES));
        }
        return FIELDS[known];
    }

    private void readPremises(StepPath path, int height) {
        if (tokens.current() != JsonToken.START_ARRAY) {
            throw tokens.error("\"premises\" takes a list of steps in [ ], even for one premise");
        }
        for (int position = 0; tokens.next() != JsonToken.END_ARRAY; position++) {
            read(path.premise(position), height + 1);
        }
    }

    private void readText(int step, Field key) {
        if (tokens.current() != JsonToken.VALUE_STRING
                && !(key == Field.LABEL && tokens.current().isNumeric())) {
            throw tokens.error("\"" + NAMES.get(key.ordinal()) + "\" takes text in double quotes");
        }
        String text = tokens.text();
        if (key == Field.CONCLUSION) {
            conclusionOffsets[step] = tokens.offset();
            conclusions.accept(text);
        } else if (key == Field.LABEL || key == Field.USE) {
            text = name(text);
        } else if (key == Field.NOTE) {
            text = Accents.composed(text);
        }
        String[] column = texts[key.ordinal()];
        if (column == null || step >= column.length) {
            column = column == null ? new String[ends.length] : Arrays.copyOf(column, ends.length);
            texts[key.ordinal()] = column;
        }
        column[step] = key == Field.LABEL && text.isEmpty() ? null : text;
    }
}
