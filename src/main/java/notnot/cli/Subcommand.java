package notnot.cli;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.text.Unreadable;
import notnot.text.Words;
import picocli.CommandLine.Option;

/** What all subcommands share: help, limits, and a deep stack to run on. */
abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--limit", paramLabel = "NAME=N", description = "Change a limit; `notnot rules` lists them.")
    Map<String, Long> limits = new LinkedHashMap<>();

    /** Does the work and returns the exit code. It may throw {@link Failure}, {@link Unreadable} or {@link LimitReached}. */
    abstract int run(Terminal terminal);

    final int execute(Terminal terminal) {
        return Failure.reported(terminal, () -> DeepStack.call(chosenLimits(), () -> run(terminal)));
    }

    private Map<Limit, Long> chosenLimits() {
        Map<Limit, Long> chosen = new EnumMap<>(Limit.class);
        limits.forEach((flag, value) -> {
            if (value < 0) {
                throw new Unreadable("the limit " + flag + " cannot be negative");
            }
            chosen.put(
                    Limit.withFlag(flag).orElseThrow(() -> new Unreadable(Words.unknown("limit", flag, Limit.flags()))),
                    value);
        });
        return chosen;
    }
}
