package notnot.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import notnot.limits.Limit;
import notnot.syntax.Binding;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import notnot.syntax.Judgment;
import notnot.syntax.Notation;
import notnot.syntax.Printer;
import notnot.syntax.Subcategory;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** The call-by-need machine of Herbelin and Miquey's Figure 2. Its state is a command with a store. */
public final class NeedMachine implements Machine {
    private static final String COMMAND = "⟨∥⟩";
    private static final String CLOSURE = Form.JUXTAPOSITION;
    private static final String STORED = "[:=]";
    private static final String WAITING = "μ̃[].";
    private static final Expr EMPTY = Expr.node("ε");
    private static final Expr TOP = Expr.node("tp");

    private record Cell(Expr name, Expr term) {}

    private final Notation notation;

    /** The notation is that of {@code call-by-need}. */
    public NeedMachine(Notation notation) {
        this.notation = notation;
    }

    @Override
    public String run(Judgment program, Options options) {
        if (options.top() || options.byName()) {
            throw new Unreadable("the call-by-need machine takes neither --top nor --by-name");
        }
        State state = new State(closure(program), program);
        Consumer<String> trace = options.trace();
        long limit = Limit.RUN_STEPS.value();
        for (long steps = 1; ; steps++) {
            String before = trace == null ? "" : text(state, Printer.brief());
            String rule = state.step();
            if (rule == null) {
                Limit.PRINTED.require(state.closure().size());
                return text(state, Printer.whole());
            }
            if (steps > limit) {
                throw Limit.RUN_STEPS.reached();
            }
            if (trace != null) {
                trace.accept(before + "   → " + rule);
            }
        }
    }

    private Expr closure(Judgment program) {
        Expr subject = program.part(0);
        String category = program.form().parts().get(0).name();
        Subcategory catchable = notation.subcategory("catchable context").orElseThrow();
        // A goal has not been typed, and the grammar lets any closure follow μ̃[x].
        Binding.subexpressions(subject, new HashSet<>(), part -> {
            if (part.is(WAITING)
                    && !(catchable.contains(part)
                            && part.arg(0).body().arg(0).arg(0).equals(Expr.bound(0)))) {
                throw new Unreadable("after μ̃[x]. must come ⟨x ∥ F⟩ τ, with a forcing context F");
            }
        });
        return switch (category) {
            case "closure" -> subject;
            case "command" -> Expr.node(CLOSURE, subject, EMPTY);
            case "term" -> Expr.node(CLOSURE, Expr.node(COMMAND, subject, TOP), EMPTY);
            default -> throw new Unreadable("a " + category + " is no program; run a term, a command or a closure");
        };
    }

    private String text(State state, Printer printer) {
        boolean bare = state.store.isEmpty();
        Category category = notation.category(bare ? "command" : "closure");
        return printer.text(category, bare ? state.command : state.closure());
    }

    private static List<Cell> cells(Expr store) {
        List<Cell> cells = new ArrayList<>();
        for (Expr rest = store; rest.is(STORED); rest = rest.arg(0)) {
            cells.add(new Cell(rest.arg(1), rest.arg(2)));
        }
        Collections.reverse(cells);
        return cells;
    }

    private static Expr store(List<Cell> cells) {
        Expr store = EMPTY;
        for (Cell cell : cells) {
            store = Expr.node(STORED, store, cell.name(), cell.term());
        }
        return store;
    }

    private static final class State {
        private final List<Cell> store = new ArrayList<>();
        private final Map<Expr, Integer> positions = new HashMap<>();
        private final Set<Expr> used;
        // A store inside the program binds by name, so a context that is put under it must not use its names.
        private final Set<Expr> boundInside = new HashSet<>();
        private final Set<Expr> everStored = new HashSet<>();
        private final Map<String, Integer> numbers = new HashMap<>();
        private Expr command;

        State(Expr closure, Judgment program) {
            used = new HashSet<>(Binding.freeNames(closure));
            program.contexts().forEach(context -> context.entries().forEach(entry -> used.add(entry.arg(0))));
            Binding.subexpressions(closure, new HashSet<>(), part -> {
                if (part.is(WAITING)) {
                    cells(part.arg(0).body().arg(1)).forEach(cell -> boundInside.add(cell.name()));
                }
            });
            command = closure.arg(0);
            restore(closure.arg(1));
        }

        Expr closure() {
            return Expr.node(CLOSURE, command, store(store));
        }

        /** Takes one step and names its rule; null if the command is final. */
        @Nullable
        String step() {
            Expr term = command.arg(0);
            Expr context = command.arg(1);
            // ⟨t ∥ μ̃x. c⟩ τ → c τ[x := t]
            if (context.is("μ̃.")) {
                Expr name = fresh(context.arg(0).text());
                push(new Cell(name, term));
                command = Binding.open(context.arg(0), name);
                return "store " + name.text();
            }
            // ⟨μα. c ∥ E⟩ τ → c{α := E} τ
            if (term.is("μ.")) {
                command = Binding.open(term.arg(0), context);
                return "catch";
            }
            // ⟨V ∥ μ̃[x]. ⟨x ∥ F⟩ τ'⟩ τ → ⟨V ∥ F⟩ τ[x := V]τ'
            if (context.is(WAITING)) {
                Expr waiting = context.arg(0);
                Expr own = Expr.name(waiting.text());
                Expr name = isAvailable(own) && everStored.contains(own) && !Binding.mentions(waiting, own)
                        ? own
                        : fresh(own.text());
                Expr resumed = Binding.open(waiting, name);
                push(new Cell(name, term));
                command = resumed.arg(0);
                restore(resumed.arg(1));
                command = Expr.node(COMMAND, term, command.arg(1));
                return "update " + name.text();
            }
            // ⟨x ∥ F⟩ τ[x := t]τ' → ⟨t ∥ μ̃[x]. ⟨x ∥ F⟩ τ'⟩ τ
            Integer position = context.isName() ? null : positions.get(term);
            if (position != null) {
                List<Cell> later = store.subList(position, store.size());
                Expr suspended = Expr.node(CLOSURE, command, store(later.subList(1, later.size())));
                command = Expr.node(COMMAND, later.get(0).term(), Expr.node(WAITING, Binding.close(term, suspended)));
                later.forEach(cell -> positions.remove(cell.name()));
                later.clear();
                return "force " + term.text();
            }
            // ⟨λx. t ∥ u · E⟩ τ → ⟨u ∥ μ̃x. ⟨t ∥ E⟩⟩ τ
            if (term.is("λ.") && context.is("·")) {
                Expr body = term.arg(0).withArgs(Expr.node(COMMAND, term.arg(0).body(), context.arg(1)));
                command = Expr.node(COMMAND, context.arg(0), Expr.node("μ̃.", body));
                return "β";
            }
            return null;
        }

        /** A context that is resumed twice brings its cells twice, so the second time they are renamed. */
        private void restore(Expr suspended) {
            List<Cell> cells = cells(suspended);
            for (int i = 0; i < cells.size(); i++) {
                Cell cell = cells.get(i);
                Expr name = isAvailable(cell.name())
                        ? cell.name()
                        : fresh(cell.name().text());
                if (!name.equals(cell.name())) {
                    command = Binding.substitute(command, cell.name(), name);
                    cells.subList(i + 1, cells.size())
                            .replaceAll(later -> new Cell(
                                    Binding.substitute(later.name(), cell.name(), name),
                                    Binding.substitute(later.term(), cell.name(), name)));
                }
                push(new Cell(name, cell.term()));
            }
        }

        private boolean isAvailable(Expr name) {
            return !positions.containsKey(name) && !boundInside.contains(name);
        }

        private void push(Cell cell) {
            everStored.add(cell.name());
            positions.put(cell.name(), store.size());
            store.add(cell);
        }

        private Expr fresh(String hint) {
            Expr name = Expr.name(hint);
            while (!used.add(name)) {
                name = Expr.name(hint + numbers.merge(hint, 1, Integer::sum));
            }
            return name;
        }
    }
}
