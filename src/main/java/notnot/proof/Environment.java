package notnot.proof;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A persistent stack whose entries are found by level in logarithmic time (Myers's jump pointers). */
final class Environment<T> {
    private final @Nullable T top;
    private final int size;
    private final Environment<T> rest;
    private final Environment<T> jump;

    Environment() {
        this.top = null;
        this.size = 0;
        this.rest = this;
        this.jump = this;
    }

    private Environment(T top, Environment<T> rest) {
        this.top = top;
        this.size = rest.size + 1;
        this.rest = rest;
        this.jump = rest.size - rest.jump.size == rest.jump.size - rest.jump.jump.size ? rest.jump.jump : rest;
    }

    Environment<T> push(T entry) {
        return new Environment<>(entry, this);
    }

    int size() {
        return size;
    }

    /** The entry that made it this size. */
    T at(int level) {
        Environment<T> at = this;
        while (at.size > level) {
            at = at.jump.size >= level ? at.jump : at.rest;
        }
        return Objects.requireNonNull(at.top);
    }
}
