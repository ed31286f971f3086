package notnot.formats.latex;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import notnot.text.LatexSymbols;
import org.jspecify.annotations.Nullable;

/** The characters that LaTeX's standard commands print. */
final class Symbols {
    /** Further names for the characters of {@link LatexSymbols}, and a few that we read but never write. */
    private static final Map<String, String> CHARACTERS = new ConcurrentHashMap<>(table("""
            → rightarrow textrightarrow rightarrowtriangle;⟹ implies;↔ longleftrightarrow;⇔ Longleftrightarrow iff
            ¬ lnot textlnot;∼ thicksim;~ textasciitilde;∧ wedge;∨ vee;& & with;⊥ perp curlywedge;⊨ models
            · textperiodcentered;∅ varnothing;* textasteriskcentered;□ square;◇ lozenge diamond;: colon
            △ bigtriangleup vartriangle;… dots cdots dotsc dotsb ddots textellipsis;' prime
            | mid vert lvert rvert textbar;‖ Vert;[ lbrack;] rbrack;{ lbrace textbraceleft;} rbrace textbraceright
            ( lparen;) rparen;_ textunderscore;< textless;> textgreater;† dag;‡ ddag;≤ le;≥ ge;≠ ne;← gets
            ▷ triangleright;◁ triangleleft;⟦ llbracket;⟧ rrbracket;∏ prod;≔ coloneqq coloneq;␣ textvisiblespace
            ↯ lightning;ß ss;ø o;Ø O;æ ae;Æ AE;ł l;Ł L;å aa;Å AA;i i;ϰ varkappa;Γ varGamma;Δ varDelta;Θ varTheta
            Λ varLambda;Ξ varXi;Π Pi varPi;Σ Sigma varSigma;Φ varPhi;Ψ varPsi;Ω varOmega"""));

    private static final Map<String, String> ACCENTS = table("""
            \u0300 ` grave;\u0301 ' acute;\u0302 ^ hat widehat;\u0303 ~ tilde widetilde;\u0304 = bar;\u0306 u breve
            \u0307 . dot;\u0308 " ddot;\u030A r;\u030B H;\u030C v check;\u0327 c;\u0328 k;\u20D7 vec""");

    /** Alphabets whose letters mean something other than the plain ones, by their names in Unicode. */
    private static final Map<String, String> ALPHABETS = table("""
            SCRIPT mathcal mathscr;DOUBLE-STRUCK mathbb;FRAKTUR mathfrak""");

    private Symbols() {}

    static @Nullable String of(String command) {
        return CHARACTERS.computeIfAbsent(
                command, name -> LatexSymbols.character("\\" + name).orElse(null));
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
