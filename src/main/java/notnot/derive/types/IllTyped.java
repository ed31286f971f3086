package notnot.derive.types;

import java.util.function.Supplier;
import notnot.explain.Explanation;

/** A term has no type, or not the one that is wanted. */
public final class IllTyped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Supplier<Explanation> why;

    IllTyped(Supplier<Explanation> why) {
        super(null, null, false, false);
        this.why = why;
    }

    public Explanation why() {
        return why.get();
    }

    @Override
    public String getMessage() {
        return why().line();
    }
}
