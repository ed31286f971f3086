package notnot.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A syntactic category, such as formula, term or effect, with the forms that make its expressions. */
public final class Category implements Sort {
    private final String name;
    private final boolean hasNames;
    private final boolean counted;
    private List<Form> forms = List.of();
    private List<Form> infixForms = List.of();
    private List<Form> otherForms = List.of();
    private Set<String> firstSymbols = Set.of();

    Category(String name, boolean hasNames, boolean counted) {
        this.name = name;
        this.hasNames = hasNames;
        this.counted = counted;
    }

    @Override
    public String name() {
        return name;
    }

    /** Whether a bare name is one of its expressions. */
    public boolean hasNames() {
        return hasNames;
    }

    /** Whether its expressions count as symbols. Annotations, such as effects, do not. */
    public boolean counted() {
        return counted;
    }

    public List<Form> forms() {
        return forms;
    }

    /** The forms that start with an expression of this category. */
    List<Form> infixForms() {
        return infixForms;
    }

    List<Form> otherForms() {
        return otherForms;
    }

    boolean hasFormStartingWith(String symbol) {
        return firstSymbols.contains(symbol);
    }

    /** The primitive form, of this category or one that it includes, that makes the node. */
    public @Nullable Form formOf(Expr node) {
        for (Form form : forms) {
            Category included = form.included();
            Form found = included != null ? included.formOf(node) : form.makes(node) ? form : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The nearest category, among it and those that its forms lead to, that makes the node. */
    @Nullable
    Category reaching(Expr node) {
        return formOf(node) != null
                ? this
                : reachable().stream()
                        .filter(category -> category.formOf(node) != null)
                        .findFirst()
                        .orElse(null);
    }

    /** It and the categories whose expressions can stand inside its own, the nearest first. */
    public List<Category> reachable() {
        List<Category> reached = new ArrayList<>(List.of(this));
        for (int i = 0; i < reached.size(); i++) {
            for (Form form : reached.get(i).forms) {
                for (Form.Item slot : form.arguments()) {
                    if (slot.sort() instanceof Category other && !reached.contains(other)) {
                        reached.add(other);
                    }
                }
            }
        }
        return reached;
    }

    /** Whether it is the category of this name, or has all of that one's expressions among its own. */
    boolean includes(String other) {
        return name.equals(other)
                || forms.stream().map(Form::included).anyMatch(part -> part != null && part.includes(other));
    }

    /** Whether it can start with the category, through forms that start with no symbol. */
    boolean startsWith(Category other) {
        return equals(other)
                || forms.stream()
                        .anyMatch(form -> !form.isInfix()
                                && form.items().get(0).sort() instanceof Category first
                                && first.startsWith(other));
    }

    /** Whether one of its expressions can stand directly inside another, as formulas do and declarations do not. */
    boolean nests() {
        for (Form form : forms) {
            Category included = form.included();
            if (included != null && included.nests()) {
                return true;
            }
            for (Form.Item slot : form.arguments()) {
                if (equals(slot.sort())) {
                    return true;
                }
            }
        }
        return false;
    }

    void add(Form form) {
        List<Form> more = new ArrayList<>(forms);
        more.add(form);
        setForms(more);
    }

    void replace(Form old, Form form) {
        List<Form> changed = new ArrayList<>(forms);
        changed.set(forms.indexOf(old), form);
        setForms(changed);
    }

    private void setForms(List<Form> all) {
        forms = List.copyOf(all);
        infixForms = new ArrayList<>();
        otherForms = new ArrayList<>();
        firstSymbols = new HashSet<>();
        for (Form form : all) {
            (form.isInfix() ? infixForms : otherForms).add(form);
            if (form.items().get(0).isSymbol()) {
                firstSymbols.add(form.items().get(0).text());
            }
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
