package notnot.formats.latex;

import java.util.List;
import java.util.Set;

/** The commands that change only how a tree looks: spaces, fonts, sizes, colours and boxes. */
final class Layout {
    private static final Set<String> SPACES = Symbols.words("""
            , ; : > quad qquad enspace enskip thinspace medspace thickspace space nobreakspace hfill hfil hss xspace""");

    /** They take no argument, or one that is printed as it is. */
    private static final Set<String> PLAIN = Symbols.words("""
            ! / - ( ) [ ] @ negthinspace relax protect strut mathstrut null leavevmode noindent par centering
            raggedright raggedleft smallskip medskip bigskip vfill newline linebreak break nobreak allowbreak nonumber notag
            ignorespaces unskip displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits
            tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge selectfont
            rm it bf sf tt sc sl em normalfont rmfamily sffamily ttfamily bfseries mdseries itshape scshape upshape
            slshape boldmath unboldmath ensuremath mathord mathbin mathrel mathop mathopen mathclose mathpunct mathinner
            big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr middle
            hbox vbox fbox boxed underline smash rlap llap clap mathrlap mathllap mathclap shortstack substack
            lefteqn bgroup egroup begingroup endgroup proofSkipAmount qedhere qed fi
            pause alert structure uncover visible onslide""");

    private static final Set<String> FONTS = Symbols.words("""
            mathrm mathit mathbf mathsf mathtt mathnormal boldsymbol bm pmb operatorname textsf texttt textbf textsc
            textsl textup textmd""");

    private static final Set<String> PROSE = Symbols.words("text mbox textrm textit textnormal emph");

    /** Their first argument is not printed. */
    private static final Set<String> ONE_SETTING = Symbols.words("""
            hspace vspace mspace phantom hphantom vphantom color textcolor colorbox scalebox raisebox rotatebox parbox
            label tag footnote insertBetweenHyps kernHyps ebproofset set require tikzmark""");

    private static final Set<String> TWO_SETTINGS =
            Symbols.words("resizebox rule setlength addtolength fontsize fcolorbox");

    /** A length follows them, without braces. */
    private static final Set<String> SKIPS = Symbols.words("hskip vskip kern mkern mskip raise lower");

    /** In beamer, the slides on which they act may follow them, as in {@code \alert<2->}. */
    private static final Set<String> ON_SLIDES =
            Symbols.words("alert structure uncover visible onslide color textcolor");

    private Layout() {}

    static boolean isSpace(String command) {
        return command.equals(" ") || SPACES.contains(command) || command.matches("[hm](space|skip)");
    }

    static boolean isFont(String command) {
        return FONTS.contains(command);
    }

    /** Whether its argument is ordinary text, in which words are kept apart. */
    static boolean isProse(String command) {
        return PROSE.contains(command);
    }

    /** If the command is layout, takes from the input whatever of its arguments is not printed. */
    static boolean skip(TexToken command, TexInput input) {
        String name = command.text();
        if (ON_SLIDES.contains(name) && input.skip("<")) {
            input.upTo(command, ">");
        }
        int settings = TWO_SETTINGS.contains(name) ? 2 : ONE_SETTING.contains(name) ? 1 : 0;
        if (settings > 0 || name.equals("makebox") || name.equals("mathmakebox")) {
            input.skip("*");
            while (input.sees("[")) {
                input.optional(command);
            }
            for (int i = 0; i < settings; i++) {
                input.argument(command);
            }
            return true;
        }
        if (SKIPS.contains(name)) {
            skipLength(command, input);
            return true;
        }
        return PLAIN.contains(name) || isSpace(name) || isFont(name) || isProse(name);
    }

    private static void skipLength(TexToken command, TexInput input) {
        input.skipWhile(token -> !token.isCommand() && "+-.,0123456789 ".contains(token.text()));
        // The unit is a command, or two letters.
        List<TexToken> unit = input.argument(command);
        if (unit.size() == 1 && !unit.get(0).isCommand()) {
            input.argument(command);
        }
    }
}
