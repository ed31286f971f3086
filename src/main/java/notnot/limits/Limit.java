package notnot.limits;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every limit, with its default. Reaching one makes the answer {@code undecided}, never a verdict. */
public enum Limit {
    FILE_SIZE(1_000_000_000, "bytes in one file, after unzipping"),
    HEIGHT(2_000_000, "levels of nesting in a derivation or a formula"),
    CONTEXT(5_000_000, "entries in one context"),
    READINGS(1_000_000, "ways to match one step against its rule"),
    RULE_SEARCH(50_000_000, "steps revisited to find rules that were left out"),
    FUEL(100_000_000, "reductions in one conversion or normalisation"),
    STEPS(50_000_000, "steps built by one translation or search"),
    DETOURS(5_000_000, "steps visited to remove detours, beyond twenty for each step of the source"),
    SEARCH_SECONDS(10, "seconds of proof search"),
    RUN_STEPS(1_000_000, "reductions in one run of a program"),
    MACRO_EXPANSION(10_000_000, "tokens produced by LaTeX macros in one file"),
    PRINTED(10_000_000, "symbols in one term that is printed in full"),
    PICTURE(200_000, "steps in one picture"),
    PIXELS(100_000_000, "pixels in one PNG picture");

    private static final InheritableThreadLocal<Map<Limit, Long>> CHOSEN = new InheritableThreadLocal<>();

    private final long standard;
    private final String unit;

    Limit(long standard, String unit) {
        this.standard = standard;
        this.unit = unit;
    }

    /** Replaces defaults for this thread and the threads that it starts. */
    static void choose(Map<Limit, Long> values) {
        CHOSEN.set(Map.copyOf(values));
    }

    /** The limit with this name after {@code --limit}. */
    public static Optional<Limit> withFlag(String flag) {
        return Stream.of(values()).filter(limit -> limit.flag().equals(flag)).findFirst();
    }

    public static List<String> flags() {
        return Stream.of(values()).map(Limit::flag).toList();
    }

    /** The value in force. Look it up once, outside a hot loop. */
    public long value() {
        Map<Limit, Long> chosen = CHOSEN.get();
        return chosen == null ? standard : chosen.getOrDefault(this, standard);
    }

    public String unit() {
        return unit;
    }

    /** Its name after {@code --limit}. */
    public String flag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public void require(long used) {
        if (used > value()) {
            throw reached();
        }
    }

    public LimitReached reached() {
        return new LimitReached(String.format(
                Locale.ROOT, "reached the limit of %,d %s; raise it with --limit %s=N", value(), unit, flag()));
    }
}
