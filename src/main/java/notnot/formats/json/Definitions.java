package notnot.formats.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import notnot.kernel.ProofSystem;
import notnot.syntax.Binding;
import notnot.syntax.Category;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.syntax.Token;
import notnot.syntax.Zone;
import org.jspecify.annotations.Nullable;

/** Chooses the {@code define} of a large file: a name for each long expression or context that is used repeatedly. */
final class Definitions {
    private static final int LONGEST_REPEATED = 12;
    private static final int LONGEST_CONTEXT = 2;

    private static final class Use {
        int count;
        long length;

        @Nullable
        String name;
    }

    private record Sorted(Sort sort, Expr expr, List<Expr> parts, Use use) {}

    private record Zoned(Zone zone, Context context, Use use) {}

    // By identity: two expressions that differ only in the names of bound variables must each keep theirs.
    private final IdentityHashMap<Expr, Use> expressions = new IdentityHashMap<>();
    private final Map<Context, Use> contexts = new HashMap<>();
    private final List<Sorted> innerFirst = new ArrayList<>();
    private final List<Zoned> shorterFirst = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Function<Printer, List<Token>>> named = new LinkedHashMap<>();
    private final ProofSystem system;

    Definitions(ProofSystem system) {
        this.system = system;
        system.table(ProofSystem.CONSTANTS).forEach(row -> {
            row.forEach(cell -> Binding.freeNames(cell).forEach(name -> taken.add(name.text())));
        });
    }

    void add(Judgment judgment) {
        for (int i = 0; i < judgment.contexts().size(); i++) {
            add(judgment.form().zones().get(i), judgment.contexts().get(i));
        }
        for (int i = 0; i < judgment.parts().size(); i++) {
            add(judgment.form().parts().get(i), judgment.part(i));
        }
    }

    /** Gives the names, once every judgment is added. */
    Printer printer() {
        String stem = unusedStem("F");
        for (Sorted next : innerFirst) {
            Use use = next.use();
            use.length = 1;
            next.parts().forEach(part -> use.length += length(part));
            if (use.count > 1 && use.length > LONGEST_REPEATED && isNameable(next)) {
                use.name = stem + (named.size() + 1);
                use.length = 1;
                named.put(use.name, printer -> printer.definition(next.sort(), next.expr()));
            }
        }
        String contextStem = unusedStem("Γ");
        int formulas = named.size();
        for (Zoned next : shorterFirst) {
            Use use = next.use();
            Use rest = contexts.get(next.context().rest());
            use.length = 1 + (rest == null ? 0 : rest.length);
            if (use.count > 1
                    && (use.length > LONGEST_CONTEXT || length(next.context().last()) > LONGEST_REPEATED)) {
                use.name = contextStem + (named.size() - formulas + 1);
                use.length = 1;
                named.put(use.name, printer -> printer.definition(next.zone(), next.context()));
            }
        }
        return naming();
    }

    /** Each after those that it uses. */
    Map<String, String> texts() {
        Printer printer = naming();
        Map<String, String> texts = new LinkedHashMap<>();
        named.forEach((name, print) -> texts.put(name, Token.text(print.apply(printer))));
        return texts;
    }

    private Printer naming() {
        return Printer.whole().naming(expr -> name(expressions.get(expr)), context -> name(contexts.get(context)));
    }

    private static @Nullable String name(@Nullable Use use) {
        return use == null ? null : use.name;
    }

    private static boolean isNameable(Sorted candidate) {
        Expr expr = candidate.expr();
        return expr.kind() == Expr.Kind.NODE
                && expr.reach() == 0
                && candidate.sort() instanceof Category category
                && category.counted();
    }

    private long length(Expr expr) {
        Use use = expressions.get(expr);
        return use == null ? 1 : Math.min(use.length, Integer.MAX_VALUE);
    }

    private void add(Zone zone, Context context) {
        if (context.isEmpty()) {
            return;
        }
        Use use = contexts.computeIfAbsent(context, first -> new Use());
        if (use.count++ == 0) {
            add(zone, context.rest());
            add(zone.entries(), context.last());
            shorterFirst.add(new Zoned(zone, context, use));
        }
    }

    private void add(Sort sort, Expr expr) {
        Use use = expressions.computeIfAbsent(expr, first -> new Use());
        if (use.count++ > 0) {
            return;
        }
        taken.add(expr.text());
        Form form = sort instanceof Category category ? category.formOf(expr) : null;
        List<Expr> parts = Binding.isPrintedOpen(expr)
                ? List.of(Binding.open(expr, Binding.fresh(expr.text(), name -> Binding.mentions(expr, name))))
                : expr.args();
        for (int i = 0; i < parts.size(); i++) {
            Sort inner = form == null ? null : form.arguments().get(i).sort();
            add(inner == null ? sort : inner, parts.get(i));
        }
        innerFirst.add(new Sorted(sort, expr, parts, use));
    }

    /** A stem that, with any number after it, is no name or bound variable of the file. */
    private String unusedStem(String wanted) {
        Set<String> stems = new HashSet<>();
        taken.forEach(name -> stems.add(name.replaceFirst("\\d+$", "")));
        String stem = wanted;
        while (stems.contains(stem) || !system.notation().isName(stem + 1)) {
            stem = system.notation().isName(stem + 1) ? stem + "_" : "D" + "_".repeat(stem.length());
        }
        taken.add(stem);
        return stem;
    }
}
