package notnot.formats;

import java.nio.file.Path;
import java.util.List;
import notnot.kernel.ProofSystem;
import notnot.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * What the reader needs to know besides the text.
 *
 * @param folder where the paths in the text start from
 * @param system for formats that name none
 * @param macros files of LaTeX macros
 * @param classical input that names no system is read in a classical logic, even if it needs no classical rule
 */
public record ReadOptions(Path folder, @Nullable ProofSystem system, List<Source> macros, boolean classical) {
    public static final ReadOptions PLAIN = new ReadOptions(Path.of(""), null, List.of());

    public ReadOptions(Path folder, @Nullable ProofSystem system, List<Source> macros) {
        this(folder, system, macros, false);
    }

    public ReadOptions in(@Nullable ProofSystem named) {
        return new ReadOptions(folder, named, macros, classical);
    }

    /** These options, with paths starting from the folder of a file. */
    public ReadOptions beside(Path file) {
        Path parent = file.getParent();
        return new ReadOptions(parent == null ? Path.of("") : parent, system, macros, classical);
    }
}
