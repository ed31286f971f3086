package notnot.kernel;

import java.util.ArrayList;
import java.util.List;

/** The faults of one tree so far. Those of a rule that was only tried can be taken back. */
final class Findings {
    /** The faults since some point, and how many errors they and the lemmas used there make. Holes are no errors. */
    record Part(List<Fault> faults, int errors) {}

    private final List<Fault> faults = new ArrayList<>();
    private int errors;

    List<Fault> faults() {
        return faults;
    }

    int errors() {
        return errors;
    }

    void add(Fault fault) {
        faults.add(fault);
        errors += fault.status() == Status.INCOMPLETE ? 0 : 1;
    }

    void restsOnWrongLemma() {
        errors++;
    }

    Part takeBack(int faultsBefore, int errorsBefore) {
        List<Fault> recent = faults.subList(faultsBefore, faults.size());
        Part part = new Part(List.copyOf(recent), errors - errorsBefore);
        recent.clear();
        errors = errorsBefore;
        return part;
    }

    void restore(Part part) {
        faults.addAll(part.faults());
        errors += part.errors();
    }
}
