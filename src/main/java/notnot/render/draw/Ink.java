package notnot.render.draw;

import notnot.render.tree.Look;

/** The colours of pictures. Those that tell things apart also differ in grey. */
public enum Ink {
    BLACK(0x000000),
    WHITE(0xffffff),
    GREY(0x858585),
    SILVER(0xb4b4b4),
    FAINT(0xe2e2e2),
    BLUE(0x0b57a4),
    PALE_BLUE(0xcfe0f5),
    RED(0xb3151b),
    PALE_RED(0xf9d4d2),
    ORANGE(0xe08a00),
    GREEN(0x1b8a5a),
    PURPLE(0x8b4a9c),
    SKY(0x56b4e9);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    /** Of a step's judgment. */
    public static Ink text(Look look) {
        return look.tone() == Look.Tone.ADDED ? GREY : BLACK;
    }

    /** Of a step's bar and name. */
    public static Ink bar(Look look) {
        return look.tone() == Look.Tone.MARKED ? BLUE : look.tone() == Look.Tone.WRONG ? RED : text(look);
    }

    /** Behind a step's judgment. */
    public static Ink shade(Look look) {
        return look.tone() == Look.Tone.MARKED ? PALE_BLUE : look.tone() == Look.Tone.WRONG ? PALE_RED : WHITE;
    }

    public int rgb() {
        return rgb;
    }

    public String css() {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
