package notnot.syntax;

import java.util.List;

/** The ways in which people write each common symbol. A notation that has one of a group reads them all. */
public final class Spellings {
    private static final List<List<String>> GROUPS = List.of(
            group("⊃ → -> => ⇒ ⟶ ⟹ --> ==> =⇒ -→ ⇾ ➔ ➝ ➞ ⭢ ￫ \\to \\supset \\rightarrow \\Rightarrow \\implies"
                    + " \\longrightarrow \\Longrightarrow"),
            group("↔ <-> <=> ⇔ ⟷ ⟺ ≡ <--> <==> ⇐⇒ ←→ \\leftrightarrow \\Leftrightarrow \\iff \\equiv"
                    + " \\longleftrightarrow \\Longleftrightarrow"),
            group("¬ ~ ∼ ˜ ∽ ￢ \\neg \\lnot \\sim"),
            group("∧ & /\\ ⋀ ˄ && \\& \\land \\wedge"),
            group("∨ | \\/ ⋁ ˅ || \\lor \\vee"),
            group("⊥ _|_ ⟂ ⟘ ┴ \\bot \\perp"),
            group("⊤ ⟙ ┬ \\top"),
            group("⊢ |- ├ ⊦ ⟝ |-- ` \\vdash"),
            group("· ∅ ⋅ \\cdot \\emptyset \\varnothing"),
            group("λ \\ \\lambda"),
            group("Π ∏ \\Pi \\prod"),
            group("∀ \\forall"),
            group("∃ \\exists"),
            group("μ µ \\mu"),
            group("* ∗ ⋆ ★ \\ast \\star"),
            group("□ ◻ ☐ [] \\Box \\square"),
            group("◇ ◊ ⋄ <> \\Diamond \\lozenge"),
            group("△ ∆ \\triangle"),
            group("≤ <= \\leq \\le"),
            group("≠ != \\neq"),
            group("↦ |-> \\mapsto"),
            group("⇓ \\Downarrow"),
            group("⇐ \\Leftarrow"),
            group("⅋ \\parr"),
            group("⊨ |= \\models \\vDash"),
            group("⊩ ||- \\Vdash"),
            group("× \\times"),
            group("⊗ \\otimes"),
            group("⊕ \\oplus"),
            group("⊸ -o \\multimap"),
            group("⟨ < \u2329 \u3008 \\langle"),
            group("⟩ > \u232A \u3009 \\rangle"),
            group(": ∶ \\colon"));

    private Spellings() {}

    public static List<List<String>> groups() {
        return GROUPS;
    }

    private static List<String> group(String spellings) {
        return List.of(spellings.split(" "));
    }
}
