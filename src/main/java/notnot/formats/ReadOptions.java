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
 */
public record ReadOptions(Path folder, @Nullable ProofSystem system, List<Source> macros) {
    public static final ReadOptions PLAIN = new ReadOptions(Path.of(""), null, List.of());

    /** These options, with paths starting from the folder of a file. */
    public ReadOptions beside(Path file) {
        Path parent = file.getParent();
        return new ReadOptions(parent == null ? Path.of("") : parent, system, macros);
    }
}
