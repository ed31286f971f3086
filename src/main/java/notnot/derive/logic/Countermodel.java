package notnot.derive.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import notnot.derive.logic.Decision.World;
import notnot.syntax.Expr;
import notnot.text.Words;

/** A model whose first world refutes a sequent. None can be made that the evaluator does not confirm. */
final class Countermodel {
    private static final long WORK_ON_SHRINKING = 30_000_000;
    private static final int MOST_LINES = 200;

    private final KripkeModel model;
    private final List<Expr> atoms;
    private final List<Expr> hypotheses;
    private final Expr goal;

    Countermodel(KripkeModel model, List<Expr> atoms, List<Expr> hypotheses, Expr goal) {
        if (!model.isWellFormed() || !model.refuting(hypotheses, goal).get(0)) {
            throw new IllegalStateException("the search made a countermodel that refutes nothing");
        }
        this.model = model;
        this.atoms = atoms;
        this.hypotheses = hypotheses;
        this.goal = goal;
    }

    /** The model of this world and those above it. */
    static Countermodel at(World root, Subformulas formulas, List<Expr> hypotheses, Expr goal) {
        List<World> worlds = new ArrayList<>();
        collect(root, new HashSet<>(), worlds);
        Collections.reverse(worlds);
        Map<World, BitSet> above = new HashMap<>();
        for (int number = worlds.size() - 1; number >= 0; number--) {
            BitSet cone = new BitSet();
            cone.set(number);
            worlds.get(number).successors().forEach(successor -> cone.or(above.getOrDefault(successor, cone)));
            above.put(worlds.get(number), cone);
        }
        Map<Expr, BitSet> forced = new LinkedHashMap<>();
        for (int formula = 0; formula < formulas.count(); formula++) {
            if (formulas.formula(formula).isName()) {
                BitSet where = new BitSet();
                for (int number = 0; number < worlds.size(); number++) {
                    where.set(number, worlds.get(number).forces(formula));
                }
                forced.put(formulas.formula(formula), where);
            }
        }
        KripkeModel model = new KripkeModel(worlds.stream().map(above::get).toList(), forced);
        return new Countermodel(model, List.copyOf(forced.keySet()), hypotheses, goal);
    }

    private static void collect(World world, Set<World> seen, List<World> successorsFirst) {
        if (seen.add(world)) {
            world.successors().forEach(successor -> collect(successor, seen, successorsFirst));
            successorsFirst.add(world);
        }
    }

    /** Drops worlds for as long as some world still refutes the sequent. */
    Countermodel shrunk(int formulas, Budget budget) {
        KripkeModel[] smallest = {model};
        budget.attempt(WORK_ON_SHRINKING, () -> {
            for (int world = 0, kept = 0; kept < smallest[0].size(); world++, kept++) {
                KripkeModel current = smallest[0];
                budget.spend((int) Math.min((long) current.size() * (current.size() + formulas), Integer.MAX_VALUE));
                BitSet others = current.everywhere();
                others.clear(world % current.size());
                KripkeModel smaller = current.restrictedTo(others);
                int root = smaller.refuting(hypotheses, goal).length() - 1;
                if (root >= 0) {
                    smallest[0] = smaller.restrictedTo(smaller.above().get(root));
                    kept = -1;
                }
            }
            return smallest;
        });
        return new Countermodel(smallest[0], atoms, hypotheses, goal);
    }

    int worlds() {
        return model.size();
    }

    /** What the lines show, to follow a colon. */
    String summary() {
        if (worlds() == 1) {
            return atoms.isEmpty() ? "it is false" : "it is false under this valuation";
        }
        return "it fails at w0 of this Kripke model";
    }

    List<String> lines() {
        List<String> lines = worlds() == 1
                ? atoms.stream()
                        .map(atom -> atom.text() + " = " + forces(0, atom))
                        .toList()
                : IntStream.range(0, Math.min(worlds(), MOST_LINES))
                        .mapToObj(this::line)
                        .toList();
        if (worlds() <= MOST_LINES) {
            return lines;
        }
        List<String> cut = new ArrayList<>(lines);
        cut.add("… and " + Words.count(worlds() - MOST_LINES, "more world"));
        return cut;
    }

    private String line(int world) {
        List<String> forced = atoms.stream()
                .filter(atom -> forces(world, atom))
                .map(Expr::text)
                .toList();
        BitSet next = strictlyAbove(world);
        strictlyAbove(world).stream().forEach(higher -> next.andNot(strictlyAbove(higher)));
        List<String> names = next.stream().mapToObj(number -> "w" + number).toList();
        return "w" + world + " forces " + (forced.isEmpty() ? "no atom" : String.join(", ", forced))
                + (names.isEmpty() ? "" : "; it is below " + Words.and(names));
    }

    private BitSet strictlyAbove(int world) {
        BitSet higher = (BitSet) model.above().get(world).clone();
        higher.clear(world);
        return higher;
    }

    private boolean forces(int world, Expr atom) {
        return model.atoms().getOrDefault(atom, new BitSet()).get(world);
    }
}
