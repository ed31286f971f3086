package notnot.formats.latex;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The characters that LaTeX's standard commands print. */
final class Symbols {
    private static final Map<String, String> CHARACTERS = table("""
            → to rightarrow textrightarrow rightarrowtriangle;⟶ longrightarrow;⇒ Rightarrow;⟹ Longrightarrow implies
            ⊃ supset;↔ leftrightarrow longleftrightarrow;⇔ Leftrightarrow Longleftrightarrow iff;≡ equiv
            ¬ neg lnot textlnot;∼ sim thicksim;~ textasciitilde;∧ land wedge;∨ lor vee;& & with;⊥ bot perp;⊤ top
            ⊢ vdash;⊣ dashv;⊨ models vDash;⊩ Vdash;⊬ nvdash;∀ forall;∃ exists;· cdot textperiodcentered
            ∅ emptyset varnothing;* ast textasteriskcentered;⋆ star;□ Box square;◇ Diamond lozenge diamond
            △ triangle bigtriangleup vartriangle;× times;⊗ otimes;⊕ oplus;⊸ multimap;⟨ langle;⟩ rangle;: colon
            ⋮ vdots;… dots ldots cdots dotsc dotsb ddots textellipsis;' prime;| mid vert lvert rvert textbar;‖ | Vert
            [ lbrack;] rbrack;{ { lbrace textbraceleft;} } rbrace textbraceright;( lparen;) rparen;_ _ textunderscore
            < textless;> textgreater;# #;% %;$ $;† dagger dag;‡ ddagger ddag;∈ in;∉ notin;∪ cup;∩ cap;⊆ subseteq
            ⊂ subset;≤ le leq;≥ ge geq;≠ ne neq;↦ mapsto;← leftarrow gets;↑ uparrow;↓ downarrow;⇓ Downarrow;∘ circ
            • bullet;▷ triangleright rhd;◁ triangleleft lhd;⟦ llbracket;⟧ rrbracket;∇ nabla;ℓ ell;∏ prod
            ≔ coloneqq coloneq;≜ triangleq;␣ textvisiblespace;↯ lightning;ß ss;ø o;Ø O;æ ae;Æ AE;ł l;Ł L;å aa;Å AA;i i
            α alpha;β beta;γ gamma;δ delta;ϵ epsilon;ε varepsilon;ζ zeta;η eta;θ theta;ϑ vartheta;ι iota;κ kappa
            λ lambda;μ mu;ν nu;ξ xi;π pi;ϖ varpi;ρ rho;ϱ varrho;σ sigma;ς varsigma;τ tau;υ upsilon;ϕ phi;φ varphi
            χ chi;ψ psi;ω omega;Γ Gamma varGamma;Δ Delta varDelta;Θ Theta varTheta;Λ Lambda varLambda;Ξ Xi varXi
            Π Pi varPi;Σ Sigma varSigma;Υ Upsilon;Φ Phi varPhi;Ψ Psi varPsi;Ω Omega varOmega""");

    private static final Map<String, String> ACCENTS = table("""
            \u0300 ` grave;\u0301 ' acute;\u0302 ^ hat widehat;\u0303 ~ tilde widetilde;\u0304 =;\u0306 u breve
            \u0307 . dot;\u0308 " ddot;\u030A r;\u030B H;\u030C v check;\u0327 c;\u0328 k""");

    /** Alphabets whose letters mean something other than the plain ones, by their names in Unicode. */
    private static final Map<String, String> ALPHABETS = table("""
            SCRIPT mathcal mathscr;DOUBLE-STRUCK mathbb;FRAKTUR mathfrak""");

    private Symbols() {}

    static @Nullable String of(String command) {
        return CHARACTERS.get(command);
    }

    /** The combining character that an accent command puts on its argument. */
    static @Nullable String accent(String command) {
        return ACCENTS.get(command);
    }

    static @Nullable String alphabet(String command) {
        return ALPHABETS.get(command);
    }

    /** The text with its Latin letters in another alphabet. */
    static String inAlphabet(String alphabet, String text) {
        StringBuilder changed = new StringBuilder();
        text.codePoints()
                .forEach(c -> changed.appendCodePoint(c < 128 && Character.isLetter(c) ? letter(alphabet, c) : c));
        return changed.toString();
    }

    static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }

    private static int letter(String alphabet, int plain) {
        int capitalA = alphabet.equals("SCRIPT") ? 0x1D49C : alphabet.equals("FRAKTUR") ? 0x1D504 : 0x1D538;
        int letter = capitalA + (plain <= 'Z' ? plain - 'A' : 26 + plain - 'a');
        if (Character.isDefined(letter)) {
            return letter;
        }
        // Unicode had these before it had the whole alphabets, and left gaps for them.
        String early = alphabet.equals("SCRIPT")
                ? "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"
                : alphabet.equals("FRAKTUR") ? "CℭHℌIℑRℜZℨ" : "CℂHℍNℕPℙQℚRℝZℤ";
        return early.charAt(early.indexOf(plain) + 1);
    }

    private static Map<String, String> table(String rows) {
        Map<String, String> table = new HashMap<>();
        for (String row : rows.split("[;\n]", -1)) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                table.put(words[i], words[0]);
            }
        }
        return Map.copyOf(table);
    }
}
