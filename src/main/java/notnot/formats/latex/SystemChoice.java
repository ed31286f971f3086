package notnot.formats.latex;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import notnot.formats.ReadOptions;
import notnot.kernel.ProofSystem;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.systems.SystemReference;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.Place;
import notnot.text.Source;
import notnot.text.Unreadable;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** The system of a tree: the one asked for, or else the one in the comment before it. */
record SystemChoice(Source source, ReadOptions options) {
    /** The LaTeX that the system gives for its symbols. What is wrong with the comment is said when the tree is read. */
    Map<String, String> latex(@Nullable TexToken comment) {
        try {
            ProofSystem system = named(comment);
            return system == null ? Map.of() : system.notation().latex();
        } catch (Unreadable e) {
            return Map.of();
        }
    }

    @Nullable
    ProofSystem of(Map<String, TexToken> comments) {
        ProofSystem system = named(comments.get("system"));
        TexToken constants = comments.get("constants");
        return constants == null ? system : withConstants(system, constants.text(), source.at(constants.offset()));
    }

    /** The declarations are like {@code a : P; f : P → Q}. */
    private static ProofSystem withConstants(@Nullable ProofSystem system, String declarations, Place place) {
        JsonValue table = system == null
                ? null
                : system.description().definition().fields("tables").get(ProofSystem.CONSTANTS);
        if (system == null || table == null) {
            throw new Unreadable("constants need a system that has them, such as `% notnot system: stlc`", place);
        }
        Category types = system.notation().category(table.get("of").text());
        Set<List<Expr>> rows = new LinkedHashSet<>(system.table(ProofSystem.CONSTANTS));
        for (String declaration : declarations.split(";", -1)) {
            String[] sides = declaration.split(":", 2);
            String name = sides[0].strip();
            if (sides.length < 2 || !system.notation().isName(name)) {
                throw new Unreadable(
                        Words.quote(declaration.strip()) + " is not a name with its type, as in a : P", place);
            }
            try {
                rows.add(List.of(Expr.name(name), new Parser(system.notation()).expression(types, sides[1])));
            } catch (SyntaxError e) {
                throw new Unreadable("cannot read the type of " + name + ": " + e.reason(), place);
            }
        }
        return system.withTable(ProofSystem.CONSTANTS, rows);
    }

    private @Nullable ProofSystem named(@Nullable TexToken comment) {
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
