package notnot.formats.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import notnot.formats.latex.Macro.Parameter;
import notnot.formats.latex.TexToken.Kind;

/** Reads {@code \newcommand}, {@code \def}, {@code \let} and their kin. */
final class MacroDefinitions {
    static final Set<String> COMMANDS = Symbols.words("""
            def gdef edef xdef let newcommand renewcommand providecommand DeclareRobustCommand DeclareMathOperator
            newenvironment renewenvironment NewDocumentCommand RenewDocumentCommand DeclareDocumentCommand
            ProvideDocumentCommand NewDocumentEnvironment RenewDocumentEnvironment DeclarePairedDelimiter newrobustcmd""");

    private final TexInput input;
    private final Macros macros;
    private final boolean inTreeFile;

    /** Only the offsets of the file with the trees can stand in a message about one. */
    MacroDefinitions(TexInput input, Macros macros, boolean inTreeFile) {
        this.input = input;
        this.macros = macros;
        this.inTreeFile = inTreeFile;
    }

    /** The macro that holds the code of one end of an environment. No command can have such a name. */
    static String environment(String end, String name) {
        return end + "{" + name + "}";
    }

    void read(TexToken command, boolean global) {
        input.skip("*");
        String word = TexInput.word(input.argument(command));
        String name = word.startsWith("\\") ? word.substring(1) : word;
        switch (command.text()) {
            case "def" -> define(name, def(command, false), global);
            case "gdef" -> define(name, def(command, false), true);
            case "edef" -> define(name, def(command, true), global);
            case "xdef" -> define(name, def(command, true), true);
            case "let" -> define(name, alias(command), global);
            case "DeclarePairedDelimiter" -> define(name, paired(command), global);
            case "newenvironment", "renewenvironment", "NewDocumentEnvironment", "RenewDocumentEnvironment" -> {
                define(environment("begin", name), macro(parameters(command), input.argument(command)), global);
                define(environment("end", name), macro(List.of(), input.argument(command)), global);
            }
            default -> {
                Macro macro = macro(parameters(command), input.argument(command));
                if (!command.text().matches("[pP]rovide.*") || (macros.get(name) == null && Symbols.of(name) == null)) {
                    define(name, macro, global);
                }
            }
        }
    }

    private void define(String name, Macro macro, boolean global) {
        if (!Bussproofs.keepsItsMeaning(name)) {
            macros.define(name, macro, global);
        }
    }

    private Macro macro(List<Parameter> parameters, List<TexToken> body) {
        return new Macro(List.of(), parameters, body, parameters.isEmpty() && standsAlone(body));
    }

    private boolean standsAlone(List<TexToken> body) {
        return inTreeFile
                && body.stream().filter(token -> token.is("{")).count() > 1
                && input.source().at(body.get(0).offset()).line()
                        < input.source().at(body.get(body.size() - 1).offset()).line();
    }

    private List<Parameter> parameters(TexToken command) {
        if (command.text().contains("Document")) {
            return specified(command);
        }
        List<TexToken> count = input.optional(command);
        String digit = count == null ? "0" : TexInput.word(count);
        if (!digit.matches("[0-9]")) {
            throw input.error(command, "the number of arguments after " + command + " must be from 0 to 9");
        }
        List<TexToken> fallback = input.optional(command);
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < Integer.parseInt(digit); i++) {
            parameters.add(i == 0 ? new Parameter(fallback, List.of()) : Parameter.PLAIN);
        }
        return parameters;
    }

    /** The argument types m, o, O and s of {@code \NewDocumentCommand}. */
    private List<Parameter> specified(TexToken command) {
        TexInput types = TexInput.of(input.source(), input.argument(command));
        List<Parameter> parameters = new ArrayList<>();
        for (TexToken type = types.next(); type != null; type = types.next()) {
            if (type.is("m")) {
                parameters.add(Parameter.PLAIN);
            } else if (type.is("o") || type.is("O")) {
                parameters.add(new Parameter(type.is("o") ? List.of() : types.argument(command), List.of()));
            } else if (type.is("s")) {
                parameters.add(Parameter.STAR);
            } else if (!type.is(" ") && !type.is("+") && !type.is("!")) {
                // The macro stays undefined, and its body is no tree.
                input.argument(command);
                throw input.error(command, "the argument type " + type + " cannot be read");
            }
        }
        return parameters;
    }

    private Macro paired(TexToken command) {
        List<TexToken> body = new ArrayList<>(input.argument(command));
        body.add(new TexToken(Kind.CHARACTER, "#", 0, 0));
        body.add(new TexToken(Kind.CHARACTER, "3", 0, 0));
        body.addAll(input.argument(command));
        return macro(List.of(Parameter.STAR, new Parameter(List.of(), List.of()), Parameter.PLAIN), body);
    }

    private Macro def(TexToken command, boolean expanded) {
        List<List<TexToken>> between = new ArrayList<>(List.of(new ArrayList<>()));
        List<TexToken> pattern = input.upTo(command, "{");
        for (int i = 0; i < pattern.size(); i++) {
            if (pattern.get(i).is("#")) {
                between.add(new ArrayList<>());
                i++;
            } else {
                between.get(between.size() - 1).add(pattern.get(i));
            }
        }
        List<Parameter> parameters = between.stream()
                .skip(1)
                .map(delimiter -> new Parameter(null, delimiter))
                .toList();
        List<TexToken> body = input.upTo(command, "}");
        return new Macro(
                between.get(0),
                parameters,
                expanded ? macros.expanded(input.source(), body) : body,
                pattern.isEmpty() && !expanded && standsAlone(body));
    }

    private Macro alias(TexToken command) {
        input.skip("=");
        input.skipWhile(token -> token.is(" "));
        TexToken meaning = input.next();
        if (meaning == null) {
            throw input.error(command, command + " lacks an argument");
        }
        Macro macro = meaning.kind() == Kind.COMMAND ? macros.get(meaning.text()) : null;
        Kind kind = meaning.isCommand() ? Kind.STANDARD_COMMAND : meaning.kind();
        return macro != null ? macro : macro(List.of(), List.of(new TexToken(kind, meaning.text(), 0, 0)));
    }
}
