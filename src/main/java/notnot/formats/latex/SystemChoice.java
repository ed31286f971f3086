package notnot.formats.latex;

import java.util.Map;
import notnot.formats.ReadOptions;
import notnot.kernel.ProofSystem;
import notnot.systems.SystemReference;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** The system of a tree: the one asked for, or else the one in the comment before it. */
record SystemChoice(Source source, ReadOptions options) {
    /** The LaTeX that the system gives for its symbols. What is wrong with the comment is said when the tree is read. */
    Map<String, String> latex(@Nullable TexToken comment) {
        try {
            ProofSystem system = of(comment);
            return system == null ? Map.of() : system.notation().latex();
        } catch (Unreadable e) {
            return Map.of();
        }
    }

    @Nullable
    ProofSystem of(@Nullable TexToken comment) {
        if (options.system() != null || comment == null) {
            return options.system();
        }
        Place place = source.at(comment.offset());
        if (!comment.text().startsWith("{")) {
            return SystemReference.resolve(new JsonValue.Text(place, comment.text()), options.folder());
        }
        try {
            return SystemReference.resolve(
                    JsonTokens.parse(new Source(source.name(), comment.text())), options.folder());
        } catch (Unreadable e) {
            throw new Unreadable(e.reason(), place);
        }
    }
}
