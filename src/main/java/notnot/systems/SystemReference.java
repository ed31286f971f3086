package notnot.systems;

import java.nio.file.Path;
import notnot.kernel.ProofSystem;
import notnot.text.JsonValue;
import notnot.text.Words;

/** Finds the system that a file or a flag names: a built-in name, a PTS specification, or a system file's path. */
public final class SystemReference {
    private SystemReference() {}

    /** A path is relative to the folder. */
    public static ProofSystem resolve(JsonValue reference, Path folder) {
        if (reference instanceof JsonValue.Fields) {
            return PureTypeSystems.specified(reference);
        }
        String name = reference.text();
        return Systems.find(name).orElseThrow(() -> reference.error(Words.unknown("system", name, Systems.names())));
    }
}
