package notnot.formats.json;

import static notnot.text.JsonText.quote;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import notnot.kernel.Derivation;
import notnot.kernel.Inference;
import notnot.kernel.ProofSystem;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.limits.DeepStack;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.text.JsonText;
import notnot.text.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * Writes format 1. A small derivation is written in full and indented. A large one leaves contexts out and names
 * repeated expressions, so that the file grows only with its steps and distinct formulas. A derivation with errors
 * keeps its contexts as they were claimed, so that it reads back with the same errors.
 */
public final class DerivationWriter {
    private static final long SMALL = 20_000;

    private final Verdict verdict;
    private final Writer out;
    private final boolean faithful;
    private final boolean small;
    private final IdentityHashMap<Judgment, String> leftOutTexts = new IdentityHashMap<>();
    private Printer printer = Printer.whole();

    private DerivationWriter(Verdict verdict, Writer out) {
        this.verdict = verdict;
        this.out = out;
        this.faithful = verdict.status() != Status.VALID;
        long room = SMALL;
        for (Inference root : roots()) {
            room = spend(root, room, 1);
        }
        this.small = room >= 0;
    }

    public static void write(Verdict verdict, Writer out) {
        DeepStack.call(() -> {
            new DerivationWriter(verdict, out).file();
            return out;
        });
    }

    public static String text(Verdict verdict) {
        StringWriter out = new StringWriter();
        write(verdict, out);
        return out.toString();
    }

    private List<Inference> roots() {
        return Stream.concat(verdict.lemmas().values().stream(), Stream.of(verdict.root()))
                .toList();
    }

    /** What is left of the room for a small file after this tree, counting symbols and indentation. */
    private static long spend(Inference step, long room, int depth) {
        long left = room - depth;
        Judgment conclusion = step.conclusion();
        for (Context context : conclusion.contexts()) {
            for (Context at = context; !at.isEmpty() && left >= 0; at = at.rest()) {
                left -= Math.min(at.last().size(), SMALL);
            }
        }
        for (Expr part : conclusion.parts()) {
            left -= Math.min(part.size(), SMALL);
        }
        for (int i = 0; i < step.premises().size() && left >= 0; i++) {
            left = spend(step.premises().get(i), left, depth + 1);
        }
        return left;
    }

    private void file() {
        Derivation derivation = verdict.derivation();
        print("{\n  \"system\": " + JsonText.line(verdict.system().description().reference()));
        field(",\n  ", "title", derivation.title());
        field(",\n  ", "note", derivation.note());
        object("constants", constants());
        Judgment goal = faithful ? derivation.goal() : null;
        if (!small) {
            Definitions definitions = new Definitions(verdict.system());
            roots().forEach(root -> collect(root, true, definitions));
            if (goal != null) {
                definitions.add(goal);
            }
            printer = definitions.printer();
            object("define", definitions.texts());
        }
        field(",\n  ", "weakening", faithful && derivation.implicitWeakening() ? "implicit" : null);
        field(",\n  ", "goal", goal == null ? null : printer.text(goal));
        String separator = ",\n  \"lemmas\": {";
        for (Map.Entry<String, Inference> lemma : verdict.lemmas().entrySet()) {
            print(separator + "\n    " + quote(lemma.getKey()) + ": ");
            step(lemma.getValue(), true, "    ");
            separator = ",";
        }
        print(verdict.lemmas().isEmpty() ? ",\n  \"derivation\": " : "\n  },\n  \"derivation\": ");
        step(verdict.root(), true, "  ");
        print("\n}\n");
    }

    private Map<String, String> constants() {
        Map<String, String> constants = new LinkedHashMap<>();
        ProofSystem system = verdict.system();
        JsonValue table = system.description().definition().fields("tables").get(ProofSystem.CONSTANTS);
        if (table != null) {
            Sort types = system.notation().category(table.get("of").text());
            system.table(ProofSystem.CONSTANTS)
                    .forEach(row -> constants.put(row.get(0).text(), printer.text(types, row.get(1))));
        }
        return constants;
    }

    private void collect(Inference step, boolean root, Definitions definitions) {
        if (step.lemma() == null) {
            definitions.add(shown(step, root));
            for (Inference premise : step.premises()) {
                collect(premise, false, definitions);
            }
        }
    }

    private Judgment shown(Inference step, boolean root) {
        Judgment claim = step.claim();
        if (root || (faithful && !claim.leavesContextsOut())) {
            return step.conclusion();
        }
        // Contexts that were weakened are not the rule's, but leaving them out restores those.
        boolean inFull = small && !faithful && !verdict.derivation().implicitWeakening();
        if (inFull || !claim.form().mayLeaveContextsOut()) {
            return step.conclusion();
        }
        return claim.leavesContextsOut() ? claim : claim.withContexts(List.of());
    }

    private void step(Inference step, boolean root, String indent) {
        if (!(step.step() instanceof Step.Claim claim)) {
            print("{\"use\": " + quote(step.name()) + "}");
            return;
        }
        boolean broken = small && !step.premises().isEmpty();
        String first = broken ? "\n" + indent + "  " : "";
        String next = broken ? "," + first : small ? ", " : ",";
        print("{" + first);
        if (!step.name().isEmpty()) {
            print(key("rule") + quote(step.name()) + next);
        }
        print(key("conclusion") + text(shown(step, root)));
        field(next, "label", claim.label());
        field(next, "note", claim.note());
        if (!step.premises().isEmpty()) {
            String inner = small ? indent + "    " : "";
            print(next + key("premises") + "[");
            for (int i = 0; i < step.premises().size(); i++) {
                print((i == 0 ? "\n" : ",\n") + inner);
                step(step.premises().get(i), false, inner);
            }
            print(broken ? first + "]\n" + indent : "]");
        }
        print("}");
    }

    private String text(Judgment judgment) {
        // By identity: equal judgments may differ in the names of bound variables, on which their premises rely.
        return judgment.leavesContextsOut()
                ? leftOutTexts.computeIfAbsent(judgment, same -> quote(printer.text(same)))
                : quote(printer.text(judgment));
    }

    private String key(String key) {
        return small ? '"' + key + "\": " : '"' + key + "\":";
    }

    private void field(String separator, String key, @Nullable String value) {
        if (value != null) {
            print(separator + key(key) + quote(value));
        }
    }

    private void object(String key, Map<String, String> fields) {
        String separator = ",\n  \"" + key + "\": {";
        for (Map.Entry<String, String> field : fields.entrySet()) {
            print(separator + "\n    " + quote(field.getKey()) + ": " + quote(field.getValue()));
            separator = ",";
        }
        print(fields.isEmpty() ? "" : "\n  }");
    }

    private void print(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
