package notnot.systems;

import java.util.List;
import java.util.Optional;
import notnot.kernel.ProofSystem;
import notnot.text.JsonValue;

/** The pure type systems: one table of rules, over a specification of sorts, axioms and rules. */
public final class PureTypeSystems {
    private PureTypeSystems() {}

    static List<String> names() {
        return List.of();
    }

    /** The system file of the named system, if it is one of these. */
    static Optional<JsonValue> definition(String name) {
        return Optional.empty();
    }

    /** The system that a derivation file specifies in place of a name. */
    public static ProofSystem specified(JsonValue specification) {
        throw specification.error("pure type systems are not supported");
    }
}
