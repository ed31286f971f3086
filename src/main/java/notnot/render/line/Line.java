package notnot.render.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A judgment, a rule's name or a sentence, ready to be measured and written. */
public record Line(List<Atom> atoms) {
    public static final Line EMPTY = new Line(List.of());

    /** Upright words. */
    public static Line prose(String text) {
        List<Atom> atoms = new ArrayList<>();
        for (String word : printable(text).strip().split(" +", -1)) {
            if (!atoms.isEmpty()) {
                atoms.add(Atom.Role.BETWEEN_WORDS.space());
            }
            atoms.add(Atom.of(word, Atom.Face.ROMAN));
        }
        return new Line(atoms);
    }

    public static Line symbol(String symbol) {
        return new Line(List.of(Atom.of(symbol, Atom.Face.SYMBOL)));
    }

    /** Without the characters that would steer a terminal, or that XML forbids. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(character -> {
            int type = Character.getType(character);
            boolean steers = type == Character.CONTROL
                    || type == Character.SURROGATE
                    || (character >= 0x2028 && character <= 0x202e)
                    || (character >= 0x2066 && character <= 0x2069)
                    || (character | 1) == 0xffff;
            printable.appendCodePoint(steers ? ' ' : character);
        });
        return printable.toString();
    }

    public boolean isEmpty() {
        return atoms.isEmpty();
    }

    public String plain() {
        StringBuilder plain = new StringBuilder();
        for (Atom atom : atoms) {
            plain.append(atom.plain());
        }
        return plain.toString();
    }

    public double width(ToDoubleFunction<Atom> measure) {
        double width = 0;
        for (Atom atom : atoms) {
            width += measure.applyAsDouble(atom);
        }
        return width;
    }

    public Line then(Line next) {
        List<Atom> joined = new ArrayList<>(atoms);
        joined.addAll(next.atoms);
        return new Line(joined);
    }

    /** Followed by a word space and the other line. */
    public Line beside(Line next) {
        return isEmpty() || next.isEmpty()
                ? then(next)
                : then(new Line(List.of(Atom.Role.BETWEEN_WORDS.space()))).then(next);
    }

    /** The start of a definition: this name and an equals sign. */
    public Line defined() {
        Atom space = Atom.Role.BESIDE_RELATION.space();
        return then(new Line(
                List.of(space, new Atom("=", Atom.Face.SYMBOL, Atom.Role.RELATION, Atom.Level.BASE, "="), space)));
    }

    public Line withSuperscript(String script) {
        String text = printable(script);
        boolean letter = text.length() == 1 && Character.isLetter(text.charAt(0));
        return then(new Line(
                List.of(Atom.of(text, letter ? Atom.Face.MATH : Atom.Face.ROMAN).asSuperscript())));
    }

    /** Broken into lines no wider than the width: after an operator or between words, else in an application, else anywhere. */
    public List<Line> wrapped(double width, ToDoubleFunction<Atom> measure) {
        List<Atom> pieces = new ArrayList<>();
        for (Atom atom : atoms) {
            if (measure.applyAsDouble(atom) <= width) {
                pieces.add(atom);
            } else {
                atom.text()
                        .codePoints()
                        .forEach(letter -> pieces.add(Atom.of(Character.toString(letter), atom.face())));
            }
        }
        List<Line> lines = new ArrayList<>();
        for (int start = 0; start < pieces.size(); ) {
            int end = lineEnd(pieces, start, width, measure);
            lines.add(new Line(pieces.subList(start, end)));
            start = end < pieces.size() && pieces.get(end).isSpace() ? end + 1 : end;
        }
        return lines;
    }

    private static int lineEnd(List<Atom> atoms, int start, double width, ToDoubleFunction<Atom> measure) {
        double used = measure.applyAsDouble(atoms.get(start));
        int lastBreak = -1;
        int goodBreak = -1;
        for (int i = start + 1; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            boolean beforeOperator = i + 1 < atoms.size() && atoms.get(i + 1).role() != Atom.Role.ORDINARY;
            if (atom.isSpace() && !beforeOperator) {
                lastBreak = i;
                goodBreak = atom.role() != Atom.Role.APPLICATION && used > width / 2 ? i : goodBreak;
            }
            used += measure.applyAsDouble(atom);
            if (used > width) {
                return goodBreak > 0 ? goodBreak : lastBreak > 0 ? lastBreak : i;
            }
        }
        return atoms.size();
    }
}
