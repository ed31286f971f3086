package notnot.systems;

import java.util.List;

/** The simply typed calculi, each a system file among the resources. */
final class TermSystems {
    static final List<String> NAMES = List.of();

    private TermSystems() {}
}
