package notnot.systems;

import java.util.List;

/** The calculi of the other papers, each a system file among the resources. */
final class PaperSystems {
    static final List<String> NAMES = List.of(
            "lk",
            "lj",
            "nj-contradiction",
            "nk-multiple",
            "here-go-static",
            "here-go-dynamic",
            "here-go-return",
            "landin-ji",
            "catch-throw",
            "lambda-mu-mutilde",
            "call-by-need",
            "system-f",
            "reflect-reify",
            "dill",
            "untyped");

    private PaperSystems() {}
}
