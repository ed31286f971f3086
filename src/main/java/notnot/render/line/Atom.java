package notnot.render.line;

import java.util.List;
import java.util.stream.Stream;
import notnot.text.Scripts;
import org.jspecify.annotations.Nullable;

/**
 * A name, word, symbol or space of a line. Lowered digits in its text are subscripts.
 *
 * @param plain how it reads in a terminal
 */
public record Atom(String text, Face face, Role role, Level level, String plain) {
    private static final List<Atom> SPACES = Stream.of(Role.values())
            .map(role -> new Atom(" ", Face.ROMAN, role, Level.BASE, " "))
            .toList();

    public enum Face {
        /** A one-letter variable. */
        MATH,
        /** A longer name. */
        ITALIC,
        ROMAN,
        SANS,
        SYMBOL
    }

    public enum Level {
        BASE,
        RAISED,
        LOWERED
    }

    /** What it is to TeX's spacing. */
    public enum Role {
        ORDINARY(0),
        BINARY(0),
        RELATION(0),
        AFTER_COMMA(3),
        BESIDE_BINARY(4),
        BESIDE_RELATION(5),
        AFTER_DOT(3),
        APPLICATION(5),
        BETWEEN_WORDS(6);

        private final int mu;

        Role(int mu) {
            this.mu = mu;
        }

        /** The width of this kind of space, in ems. */
        public double width() {
            return mu / 18.0;
        }

        @SuppressWarnings("EnumOrdinal")
        Atom space() {
            return SPACES.get(ordinal());
        }
    }

    static Atom of(String text, Face face) {
        return new Atom(text, face, Role.ORDINARY, Level.BASE, text);
    }

    public boolean isSpace() {
        return role.mu > 0;
    }

    // Widths are looked up by atom millions of times, and a record's own two methods are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Atom atom
                        && text.equals(atom.text)
                        && face == atom.face
                        && role == atom.role
                        && level == atom.level
                        && plain.equals(atom.plain));
    }

    @Override
    public int hashCode() {
        return text.hashCode() + role.mu;
    }

    Atom asSuperscript() {
        return new Atom(text, face, Role.ORDINARY, Level.RAISED, Scripts.raised(plain));
    }
}
