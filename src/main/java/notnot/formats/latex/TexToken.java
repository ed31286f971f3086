package notnot.formats.latex;

/**
 * One token, as TeX sees the text.
 *
 * @param text a character, a command's name without its backslash, or what follows {@code % notnot}
 * @param depth how many macro calls, one inside the other, produced it
 */
record TexToken(Kind kind, String text, int offset, int depth) {
    enum Kind {
        CHARACTER,
        COMMAND,
        /** A command with its standard meaning, as {@code \let} saves it, whatever is defined later. */
        STANDARD_COMMAND,
        DIRECTIVE
    }

    boolean is(String character) {
        return kind == Kind.CHARACTER && text.equals(character);
    }

    boolean isCommand() {
        return kind == Kind.COMMAND || kind == Kind.STANDARD_COMMAND;
    }

    boolean isCommand(String name) {
        return isCommand() && text.equals(name);
    }

    /** By how much it changes the depth of braces. */
    int nesting() {
        return is("{") ? 1 : is("}") ? -1 : 0;
    }

    TexToken movedTo(int newOffset, int newDepth) {
        return new TexToken(kind, text, newOffset, newDepth);
    }

    @Override
    public String toString() {
        return isCommand() ? "\\" + text : text;
    }
}
