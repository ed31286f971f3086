package notnot.kernel;

import java.util.Objects;
import notnot.kernel.Evaluator.Thunk;
import org.jspecify.annotations.Nullable;

/** The values of a term's loose indices, innermost first. Jumps find a far one in logarithmic time. */
final class Environment {
    static final Environment EMPTY = new Environment();

    private final @Nullable Thunk value;
    private final Environment rest;
    private final Environment jump;
    private final int size;

    private Environment() {
        this.value = null;
        this.rest = this;
        this.jump = this;
        this.size = 0;
    }

    Environment(Thunk value, Environment rest) {
        Environment far = rest.jump;
        this.value = value;
        this.rest = rest;
        this.jump = rest.size - far.size == far.size - far.jump.size ? far.jump : rest;
        this.size = rest.size + 1;
    }

    Thunk get(int index) {
        int wanted = Math.max(0, size - index);
        Environment at = this;
        while (at.size > wanted) {
            at = at.jump.size >= wanted ? at.jump : at.rest;
        }
        return Objects.requireNonNull(at.value);
    }
}
