package notnot.eval;

import java.util.function.Consumer;
import notnot.syntax.Judgment;
import org.jspecify.annotations.Nullable;

/** Runs the programs of some systems. */
public interface Machine {
    /**
     * How to run.
     *
     * @param top whether the program is first applied to the identity continuation
     * @param byName whether arguments are passed unevaluated
     * @param trace takes a line for each reduction, as it happens
     */
    record Options(boolean top, boolean byName, @Nullable Consumer<String> trace) {
        public static final Options PLAIN = new Options(false, false, null);
    }

    /**
     * The printed value of a checked judgment's program. It throws {@link Stuck} where no rule applies, and reaches
     * {@link notnot.limits.Limit#RUN_STEPS} where the program runs too long.
     */
    String run(Judgment program, Options options);
}
