package notnot.render.draw;

import notnot.render.font.Typeface;

/** Adjacent glyphs that one PDF operator shows. Lengths are in ems; {@code codes} are the glyphs in hexadecimal. */
record GlyphRun(Typeface typeface, double size, double rise, double start, double width, String codes) {
    boolean isContinuedBy(GlyphRun next) {
        return typeface.equals(next.typeface)
                && size == next.size
                && rise == next.rise
                && Math.abs(start + width - next.start) < 0.001;
    }

    GlyphRun then(GlyphRun next) {
        return new GlyphRun(typeface, size, rise, start, width + next.width, codes + next.codes);
    }

    /** After moving the pen back by so many thousandths of the size. */
    void appendTo(StringBuilder out, long back) {
        Decimals.append(out.append('/').append(typeface.name()).append(' '), size)
                .append(" Tf");
        if (rise != 0) {
            Decimals.append(out.append(' '), rise).append(" Ts");
        }
        out.append('[');
        if (back != 0) {
            out.append(back);
        }
        out.append('<').append(codes).append(rise != 0 ? ">]TJ 0 Ts" : ">]TJ");
    }
}
