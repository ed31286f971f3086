package notnot.syntax;

import java.util.List;

/** One kind of judgment, such as {@code Γ ⊢ M : A}: its contexts are zones, and its other slots are parts. */
public final class JudgmentForm {
    private final List<Form.Item> items;
    private final List<Zone> zones;
    private final List<Sort> parts;
    private final int afterContexts;
    private final String text;

    JudgmentForm(Form form) {
        this.items = form.items();
        this.text = form.toString();
        List<Sort> slots = items.stream()
                .<Sort>mapMulti((item, out) -> {
                    if (item.sort() != null) {
                        out.accept(item.sort());
                    }
                })
                .toList();
        this.zones = slots.stream()
                .filter(Zone.class::isInstance)
                .map(Zone.class::cast)
                .toList();
        this.parts = slots.stream().filter(sort -> !(sort instanceof Zone)).toList();
        // The contexts can be left out when they all stand first, each followed by one symbol.
        boolean leading = !zones.isEmpty() && !parts.isEmpty() && items.size() > 2 * zones.size();
        for (int i = 0; leading && i < zones.size(); i++) {
            leading = items.get(2 * i).sort() instanceof Zone zone
                    && zone.shared()
                    && items.get(2 * i + 1).isSymbol();
        }
        this.afterContexts = leading ? 2 * zones.size() : 0;
    }

    public List<Form.Item> items() {
        return items;
    }

    public List<Zone> zones() {
        return zones;
    }

    public List<Sort> parts() {
        return parts;
    }

    public boolean mayLeaveContextsOut() {
        return afterContexts > 0;
    }

    /** The position of the first item after the turnstile, if the contexts may be left out; else 0. */
    public int afterContexts() {
        return afterContexts;
    }

    @Override
    public String toString() {
        return text;
    }
}
