package notnot.formats.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import notnot.formats.trees.Figure;
import notnot.limits.LimitReached;
import notnot.text.Source;
import notnot.text.Unreadable;
import org.jspecify.annotations.Nullable;

/** Goes through a file once, learning its macros and collecting its trees. A fault spoils only the tree that it is in. */
final class TreeFinder {

    /** In characters. */
    private static final int NEARBY = 160;

    /** What keeping a tree that a macro drew counts against the limit on expansion. */
    private static final int TREE_IN_TOKENS = 100;

    private final Macros macros;
    private final SystemChoice systems;
    private final Arguments arguments;
    private final TexLexer lexer;
    private final TexInput input;
    private final MacroDefinitions definitions;
    private final Bussproofs bussproofs;
    private final Ebproof ebproof;
    private final List<FoundTree> trees = new ArrayList<>();
    private final ProofSty proofSty;
    private final Captions captions;
    private final Map<String, TexToken> settings = new HashMap<>();
    private @Nullable FoundTree draft;
    private @Nullable FoundTree withLegend;
    private @Nullable TexToken lastUnknown;
    private int draftEnvironments;
    private boolean global;
    private boolean mathpartir;
    private int environments;

    private TreeFinder(Source source, boolean markdown, Macros macros, SystemChoice systems, boolean hasTheTrees) {
        this.systems = systems;
        this.macros = macros;
        this.lexer = new TexLexer(source.text(), markdown);
        this.input = new TexInput(source, lexer::next);
        this.definitions = new MacroDefinitions(input, macros, hasTheTrees);
        this.arguments = new Arguments(input, macros);
        this.bussproofs = new Bussproofs(arguments);
        this.captions = new Captions(arguments);
        this.proofSty = new ProofSty(arguments);
        this.ebproof = new Ebproof(arguments);
    }

    static List<FoundTree> find(Source source, boolean markdown, List<Source> macroFiles, SystemChoice systems) {
        Macros macros = new Macros();
        macroFiles.forEach(file -> new TreeFinder(file, false, macros, systems, false).all());
        return new TreeFinder(source, markdown, macros, systems, true).all();
    }

    private List<FoundTree> all() {
        int treesBeforeCall = 0;
        for (TexToken token = input.next(); token != null; token = input.next()) {
            if (token.depth() == 0) {
                treesBeforeCall = trees.size();
            }
            try {
                int found = trees.size();
                read(token);
                if (token.depth() > 0 && trees.size() > found) {
                    macros.spend(TREE_IN_TOKENS);
                }
            } catch (Unreadable e) {
                // A fault in the prose between trees is TeX's business.
                if (draft != null || macros.draws(token.text())) {
                    open(token).spoil(e);
                }
            } catch (LimitReached e) {
                // Trees may hide in what was not expanded, so the file cannot pass.
                input.dropExpansions();
                trees.subList(Math.min(treesBeforeCall, trees.size()), trees.size())
                        .clear();
                open(token).spoil(e);
            }
        }
        close();
        macros.endFile();
        return trees;
    }

    private void read(TexToken token) {
        if (token.isCommand()) {
            command(token);
        } else if (token.kind() == TexToken.Kind.DIRECTIVE) {
            String[] words = token.text().split("[\\h:=]+", 2);
            String value = words.length > 1 ? words[1] : "";
            settings.put(words[0].toLowerCase(Locale.ROOT), new TexToken(token.kind(), value, token.offset(), 0));
        } else if (token.is("{")) {
            macros.beginGroup();
        } else if (token.is("}")) {
            macros.endGroup();
        } else if (token.is("$") && draft == null && withLegend != null) {
            captions.readLegend(token, withLegend);
        }
        if (draft == null && withLegend == null) {
            captions.readDefinition(token, trees.isEmpty() ? null : trees.get(trees.size() - 1));
        }
        if (draft == null
                && !token.isCommand("begin")
                && !token.isCommand("end")
                && !macros.isStructural(token.text())) {
            captions.saw(token);
        }
    }

    private void command(TexToken command) {
        String name = command.text();
        boolean wasGlobal = global;
        global = name.equals("global");
        if (command.kind() == TexToken.Kind.COMMAND && macros.get(name) != null) {
            if (draft != null || macros.isStructural(name)) {
                macros.expand(command, input);
            }
        } else if (Primitives.has(name)) {
            macros.expand(command, input);
        } else if (MacroDefinitions.COMMANDS.contains(name)) {
            definitions.read(command, wasGlobal);
        } else if (name.equals("begin") || name.equals("end")) {
            environment(command);
        } else if (name.equals("AtBeginDocument")) {
            input.putBack(input.argument(command));
        } else if (name.equals("iffalse")) {
            skipFalseBranch();
        } else if (bussproofs.draws(command)) {
            bussproofs.draw(command, open(command).stack);
        } else if (name.equals("usepackage")) {
            input.optional(command);
            mathpartir |= TexInput.word(input.argument(command)).contains("mathpartir");
        } else if (draft == null && proofSty.draws(command)) {
            drawWhole(command);
        } else if (Ebproof.has(name) && (draft != null || Ebproof.startsTree(name))) {
            ebproof.draw(command, open(command).stack);
        } else if (Bussproofs.isDisplay(name)) {
            open(command);
            close();
        } else if (!bussproofs.style(command) && !global) {
            other(command);
        }
    }

    /** The {@code \infer} of mathpartir looks the same, but has its premises first. It is for stating rules, and is not read. */
    private void drawWhole(TexToken command) {
        if (!mathpartir) {
            FoundTree tree = open(command);
            try {
                proofSty.draw(command, tree.stack);
            } catch (Unreadable | LimitReached e) {
                tree.spoil(e);
            }
            close();
        }
    }

    /** Inside a tree, a command that is not known may stand for a step, so passing over it could change the verdict. */
    private void other(TexToken command) {
        if (draft != null && Layout.skip(command, input)) {
            return;
        }
        if (command.text().length() > 1 && Symbols.of(command.text()) == null && input.sees("{")) {
            lastUnknown = command;
        }
        if (draft != null && !command.isCommand("\\") && (!draft.stack.isEmpty() || input.sees("{"))) {
            throw unknown(command);
        }
    }

    private Unreadable unknown(TexToken command) {
        return input.error(command, Figure.unknownCommand(command.toString()));
    }

    private void environment(TexToken command) {
        String name = TexInput.word(input.argument(command));
        boolean tree = name.equals("prooftree") || name.equals("prooftree*");
        String code = MacroDefinitions.environment(command.text(), name);
        boolean custom = !tree && command.kind() == TexToken.Kind.COMMAND && macros.isStructural(code);
        if (custom && command.isCommand("end")) {
            // Its code runs first, and then the environment ends like any other.
            input.putBack(List.of(
                    new TexToken(TexToken.Kind.STANDARD_COMMAND, "end", command.offset(), 0),
                    new TexToken(TexToken.Kind.CHARACTER, name, command.offset(), 0)));
        } else if (command.isCommand("begin")) {
            environments++;
            macros.beginGroup();
            withLegend = name.equals("flushleft") && !trees.isEmpty() ? trees.get(trees.size() - 1) : null;
            if (tree) {
                close();
                open(command);
                input.optional(command);
            }
        } else {
            if (draft != null && (tree || draftEnvironments >= environments)) {
                close();
            }
            environments--;
            withLegend = null;
            macros.endGroup();
            if (name.equals("document")) {
                lexer.endDocument();
            }
        }
        if (custom) {
            macros.expand(new TexToken(TexToken.Kind.COMMAND, code, command.offset(), command.depth()), input);
        }
    }

    private void skipFalseBranch() {
        int depth = 1;
        for (TexToken token = input.next(); token != null; token = input.next()) {
            depth += token.isCommand("fi") ? -1 : opensConditional(token) ? 1 : 0;
            if (depth == 0 || (depth == 1 && token.isCommand("else"))) {
                return;
            }
        }
    }

    /** Those of LaTeX packages, such as {@code \ifthenelse}, take arguments and have no {@code \fi}. */
    private boolean opensConditional(TexToken token) {
        return token.isCommand() && token.text().startsWith("if") && !token.isCommand("iff") && !input.sees("{");
    }

    private FoundTree open(TexToken first) {
        if (draft == null) {
            draft = new FoundTree(input.source(), first.offset(), captions.takeName(), settings);
            draftEnvironments = environments;
            if (lastUnknown != null && !first.isCommand("begin") && first.offset() - lastUnknown.offset() < NEARBY) {
                draft.stack.suspect(lastUnknown);
            }
            draft.definedBefore = captions.definitions();
            arguments.readAsSymbols(systems.latex(settings.get("system")));
        }
        return draft;
    }

    private void close() {
        FoundTree tree = draft;
        if (tree == null) {
            return;
        }
        if (tree.stack.isEmpty()) {
            tree.spoil(empty(tree));
        }
        trees.add(tree);
        // The comments before a figure hold for its named parts and for the tree that ends it.
        if (tree.name == null) {
            settings.clear();
        }
        draft = null;
        lastUnknown = null;
        bussproofs.endTree();
    }

    private Unreadable empty(FoundTree tree) {
        return lastUnknown != null
                ? unknown(lastUnknown)
                : new Unreadable(
                        "this tree has no commands of bussproofs or ebproof",
                        input.source().at(tree.offset));
    }
}
