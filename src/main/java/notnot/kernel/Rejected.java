package notnot.kernel;

import notnot.syntax.Printer;

/** The kernel rejected a derivation that this program built. */
public final class Rejected extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private final transient Verdict verdict;

    Rejected(Verdict verdict) {
        super(describe(verdict.faults().get(0)));
        this.verdict = verdict;
    }

    public Verdict verdict() {
        return verdict;
    }

    private static String describe(Fault fault) {
        return "the kernel rejected a step that notnot built: " + fault.at().name() + " concluding "
                + Printer.brief().text(fault.at().conclusion()) + " ("
                + fault.reason().getClass().getSimpleName() + ")";
    }
}
