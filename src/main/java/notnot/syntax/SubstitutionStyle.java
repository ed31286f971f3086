package notnot.syntax;

import java.util.Arrays;

/** How a rule writes a substitution. It is kept so that listings and figures show the author's own notation. */
enum SubstitutionStyle {
    BRACES("{", ":=", "}"),
    SQUARE("[", ":=", "]"),
    ARROW("[", "↦", "]"),
    SLASH("[", "/", "]");

    final String open;
    final String between;
    final String close;

    SubstitutionStyle(String open, String between, String close) {
        this.open = open;
        this.between = between;
        this.close = close;
    }

    static SubstitutionStyle of(String open, String between) {
        return Arrays.stream(values())
                .filter(style -> style.open.equals(open) && style.between.equals(between))
                .findFirst()
                .orElseThrow();
    }

    static SubstitutionStyle marked(Expr marker) {
        return valueOf(marker.text());
    }

    /** The constant that stands for it among the arguments of a substitution. */
    Expr marker() {
        return Expr.node(name());
    }
}
