package notnot.systems;

import java.util.List;

/** The annotated logics beyond Im's, each a system file among the resources. */
final class AnnotatedSystems {
    static final List<String> NAMES = List.of("nk-annotated");

    private AnnotatedSystems() {}
}
