package notnot;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import notnot.catalog.Derivers;
import notnot.derive.Answer;
import notnot.explain.Explanation;
import notnot.explain.Report;
import notnot.formats.Document;
import notnot.formats.Entry;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.kernel.Checker;
import notnot.kernel.ProofSystem;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.systems.SystemReference;
import notnot.text.JsonValue;
import notnot.text.Source;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;
import notnot.text.Words;

/**
 * Reads and derives {@link Derivation}s. It is immutable and safe to share between threads, and its work runs on a
 * stack of its own, so deep derivations need nothing of the caller.
 *
 * <pre>{@code
 * Derivation peirce = new Notnot().read(Path.of("peirce.json"));
 * if (peirce.status() == Status.VALID) {
 *     System.out.println(peirce.translate("selective").size().steps());
 * }
 * }</pre>
 */
public final class Notnot {
    private final Map<Limit, Long> limits;

    /** With the default limits. */
    public Notnot() {
        this(Map.of());
    }

    private Notnot(Map<Limit, Long> limits) {
        this.limits = limits;
    }

    /**
     * A copy with one limit changed, as by {@code --limit NAME=N}. The limit also holds for all work on the derivations
     * that the copy makes.
     *
     * @throws IllegalArgumentException if there is no such limit, or the value is negative
     */
    public Notnot withLimit(String name, long value) {
        if (value < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        Map<Limit, Long> changed = new EnumMap<>(Limit.class);
        changed.putAll(limits);
        changed.put(
                Limit.withFlag(name)
                        .orElseThrow(() -> new IllegalArgumentException(Words.unknown("limit", name, Limit.flags()))),
                value);
        return new Notnot(changed);
    }

    /**
     * Reads and checks the one derivation of a file, in any format that {@code notnot check} reads. A wrong derivation
     * is returned too; ask for its {@link Derivation#status}.
     *
     * @throws NotnotException if the file is unreadable, does not hold exactly one derivation, or reaches a limit
     */
    public Derivation read(Path file) {
        return guarded(file.toString(), () -> only(entries(file)));
    }

    /**
     * Reads and checks every derivation of a file that may hold several, such as a LaTeX paper.
     *
     * @throws NotnotException if the file or one of its trees is unreadable, or reaches a limit
     */
    public List<Derivation> readAll(Path file) {
        return guarded(
                file.toString(), () -> entries(file).stream().map(this::checked).toList());
    }

    /**
     * Like {@link #read}, from the text of a file.
     *
     * @throws NotnotException if the text is unreadable, does not hold exactly one derivation, or reaches a limit
     */
    public Derivation parse(String text) {
        Source source = new Source("text", text);
        return guarded(source.name(), () -> only(Formats.entries(source, ReadOptions.PLAIN)));
    }

    /**
     * Builds a valid derivation of a goal, as {@code notnot derive --system} does.
     *
     * @throws NotnotException if the goal is unreadable, has no derivation, or is not decided within the limits
     */
    public Derivation derive(String system, String goal) {
        Source source = new Source("goal", goal);
        return guarded(source.name(), () -> {
            JsonValue name = new JsonValue.Text(new Source("system", system).at(0), system);
            ProofSystem rules = SystemReference.resolve(name, Path.of(""));
            Answer answer = Derivers.of(rules)
                    .derive(rules, Document.goal(source, rules).requireGoal());
            if (answer instanceof Answer.Impossible none) {
                String why = none.evidence().isEmpty() ? "" : "\n" + String.join("\n", none.evidence());
                throw new NotnotException(
                        Report.refused(source.at(0), none.offset(), Explanation.of(none.reason() + why)));
            }
            return new Derivation(
                    this, source.at(0), ((Answer.Found) answer).derivation().verdict());
        });
    }

    <T> T guarded(String file, Supplier<T> work) {
        try {
            return DeepStack.call(limits, work);
        } catch (Unreadable e) {
            throw new NotnotException(Report.of(file, e));
        } catch (LimitReached e) {
            throw new NotnotException(Report.of(file, e));
        }
    }

    private static List<Entry> entries(Path file) {
        return Formats.entries(SourceFiles.read(file), ReadOptions.PLAIN.beside(file));
    }

    private Derivation only(List<Entry> entries) {
        if (entries.size() != 1) {
            throw new Unreadable("expected one derivation, but found " + entries.size());
        }
        return checked(entries.get(0));
    }

    private Derivation checked(Entry entry) {
        Document document = entry.read();
        return new Derivation(this, document.place(), Checker.check(document.requireDerivation()));
    }
}
