package notnot.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The mathematical symbols that LaTeX has with amssymb: their commands, and how TeX spaces them. */
public final class LatexSymbols {
    public enum Spacing {
        ORDINARY,
        BINARY,
        RELATION
    }

    /** The LaTeX for one character, in math mode. */
    public record Symbol(String latex, Spacing spacing) {}

    private static final String ORDINARY = """
            ¬\\neg ⊥\\bot ⊤\\top ∀\\forall ∃\\exists ∄\\nexists □\\Box ◻\\Box ■\\blacksquare ◇\\Diamond ◊\\lozenge
            △\\triangle ▽\\triangledown ∅\\emptyset ∞\\infty ∂\\partial ∇\\nabla ℓ\\ell ℘\\wp ℵ\\aleph ♭\\flat ♯\\sharp
            ♮\\natural ♠\\spadesuit ♡\\heartsuit ♢\\diamondsuit ♣\\clubsuit ✓\\checkmark ★\\bigstar …\\ldots ⋯\\cdots
            ⋮\\vdots ⟨\\langle ⟩\\rangle ⌈\\lceil ⌉\\rceil ⌊\\lfloor ⌋\\rfloor ⌜\\ulcorner ⌝\\urcorner ‖\\|
            ⟦[\\![ ⟧]\\!] ⟪\\langle\\!\\langle ⟫\\rangle\\!\\rangle {\\{ }\\} \\\\backslash #\\# %\\% $\\$ _\\_
            ^\\hat{} ′{}' ␣\\mbox{\\textvisiblespace} ✗{\\times} ∑\\Sigma ∏\\Pi ∐{\\amalg} √\\surd
            ℕ\\mathbb{N} ℤ\\mathbb{Z} ℚ\\mathbb{Q} ℝ\\mathbb{R} ℂ\\mathbb{C} 𝔹\\mathbb{B} ℙ\\mathbb{P} 𝒟\\mathcal{D}
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta ι\\iota
            κ\\kappa λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi ο\\mathit{o} π\\pi ϖ\\varpi ρ\\rho ϱ\\varrho σ\\sigma ς\\varsigma
            τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi
            Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega Α\\mathrm{A} Β\\mathrm{B} Ε\\mathrm{E} Ζ\\mathrm{Z} Η\\mathrm{H}
            Ι\\mathrm{I} Κ\\mathrm{K} Μ\\mathrm{M} Ν\\mathrm{N} Ο\\mathrm{O} Ρ\\mathrm{P} Τ\\mathrm{T} Χ\\mathrm{X}
            """;
    private static final String BINARY = """
            ∧\\land ∨\\lor ×\\times ⊗\\otimes ⊕\\oplus ⊖\\ominus ⊙\\odot ⊘\\oslash ∘\\circ •\\bullet ∙\\bullet ·\\cdot
            ⋅\\cdot *\\ast ∗\\ast ⋆\\star ⋄\\diamond ∩\\cap ∪\\cup ⊓\\sqcap ⊔\\sqcup ⊎\\uplus ∖\\setminus ±\\pm ÷\\div
            ++ -- −- †\\dagger ‡\\ddagger ⊻\\veebar ⊼\\barwedge ▷\\rhd ◁\\lhd ▹\\triangleright ◃\\triangleleft
            ◯\\bigcirc ○\\bigcirc ⊞\\boxplus ⊠\\boxtimes &\\mathbin{\\&} ⅋\\mathbin{\\bar{\\&}}
            """;
    private static final String RELATIONS = """
            ⊃\\supset ⊂\\subset ⊆\\subseteq ⊇\\supseteq ⊑\\sqsubseteq ⊒\\sqsupseteq ⊢\\vdash ⊣\\dashv ⊨\\vDash ⊩\\Vdash
            ⊬\\nvdash ⊭\\nvDash →\\to ←\\leftarrow ↔\\leftrightarrow ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow
            ⟶\\longrightarrow ⟵\\longleftarrow ⟷\\longleftrightarrow ⟹\\Longrightarrow ⟺\\Longleftrightarrow ↦\\mapsto
            ↪\\hookrightarrow ↠\\twoheadrightarrow ↣\\rightarrowtail ⇀\\rightharpoonup ⇝\\rightsquigarrow ↝\\leadsto
            ↑\\uparrow ↓\\downarrow ⇑\\Uparrow ⇓\\Downarrow ⊸\\multimap ∈\\in ∉\\notin ∋\\ni ≤\\leq ≥\\geq ≠\\neq
            ≡\\equiv ≈\\approx ≃\\simeq ≅\\cong ∼\\sim ~\\sim ≺\\prec ≻\\succ ⪯\\preceq ⪰\\succeq ≪\\ll ≫\\gg ≐\\doteq
            ≜\\triangleq ≔\\mathrel{:=} ∷\\mathrel{::} ∣\\mid |\\mid ∥\\parallel ⋈\\bowtie ⊲\\vartriangleleft
            ⊳\\vartriangleright ∴\\therefore == << >> ::
            """;
    private static final Map<Integer, Symbol> SYMBOLS = new LinkedHashMap<>();

    static {
        add(ORDINARY, Spacing.ORDINARY);
        add(BINARY, Spacing.BINARY);
        add(RELATIONS, Spacing.RELATION);
    }

    private LatexSymbols() {}

    public static @Nullable Symbol of(int character) {
        return SYMBOLS.get(character);
    }

    /** The character that this LaTeX prints, if it is one of the table's. */
    public static Optional<String> character(String latex) {
        return SYMBOLS.entrySet().stream()
                .filter(entry -> entry.getValue().latex().equals(latex))
                .map(entry -> Character.toString(entry.getKey()))
                .findFirst();
    }

    private static void add(String table, Spacing spacing) {
        for (String entry : table.strip().split("\\s+", -1)) {
            SYMBOLS.put(entry.codePointAt(0), new Symbol(entry.substring(entry.offsetByCodePoints(0, 1)), spacing));
        }
    }
}
