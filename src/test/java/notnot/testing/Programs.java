package notnot.testing;

import java.util.ArrayList;
import java.util.List;
import notnot.derive.Answer;
import notnot.derive.programs.ProgramInference;
import notnot.eval.ContextMachine;
import notnot.eval.Machine;
import notnot.formats.Document;
import notnot.kernel.Checked;
import notnot.syntax.Expr;
import notnot.syntax.Parser;
import notnot.syntax.Printer;
import notnot.text.JsonText;

/** Short ways to type, run and print programs over the constants a, b, c of type P and d, e of type Q. */
public final class Programs {
    public static final String CONSTANTS =
            "\"constants\": {\"a\": \"P\", \"b\": \"P\", \"c\": \"P\", \"d\": \"Q\", \"e\": \"Q\"}";

    private Programs() {}

    public static String goalFile(String system, String goal) {
        return "{\"system\": " + JsonText.quote(system) + ", " + CONSTANTS + ", \"goal\": " + JsonText.quote(goal)
                + "}";
    }

    public static Answer answer(String system, String goal) {
        Document document = Proofs.read(goalFile(system, goal));
        return new ProgramInference().derive(document.system(), document.goal());
    }

    public static Checked typed(String system, String goal) {
        Answer answer = answer(system, goal);
        if (answer instanceof Answer.Found found) {
            return found.derivation();
        }
        throw new AssertionError(goal + ": " + answer);
    }

    public static String value(Checked program) {
        return new ContextMachine().run(program.conclusion(), Machine.Options.PLAIN);
    }

    public static String valueByName(Checked program) {
        return new ContextMachine().run(program.conclusion(), new Machine.Options(false, true, null));
    }

    /** The value of a program in CPS, on the identity continuation. */
    public static String answerOf(Checked program) {
        return new ContextMachine().run(program.conclusion(), new Machine.Options(true, false, null));
    }

    public static List<String> trace(Checked program) {
        List<String> lines = new ArrayList<>();
        new ContextMachine().run(program.conclusion(), new Machine.Options(false, false, lines::add));
        return lines;
    }

    public static boolean throwsWhenRun(Checked program) {
        return trace(program).stream().anyMatch(line -> line.matches("\\S+ E\\d+\\[throw .*"));
    }

    public static String term(Checked program) {
        return Printer.whole()
                .text(
                        program.system().notation().category("term"),
                        program.conclusion().part(0));
    }

    /** The text as a term of the program's system, for comparing up to the names of bound variables. */
    public static Expr parsed(Checked program, String term) {
        return new Parser(program.system().notation())
                .expression(program.system().notation().category("term"), term);
    }
}
