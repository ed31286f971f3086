package notnot.systems;

import java.util.List;

/** The calculi of the other papers, each a system file among the resources. */
final class PaperSystems {
    static final List<String> NAMES = List.of();

    private PaperSystems() {}
}
