package notnot.render.markup;

import java.util.Map;
import java.util.Set;

/** Cyrillic letters for pdflatex, from the AMS fonts that come with amssymb, so that a figure needs no more packages. */
final class Cyrillic {
    /** The letters by their positions in the font wncyr10. */
    private static final String POSITIONS = "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя" + "   Ѣ       ѣ                    "
            + " АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ" + " абцдефгхијклмнопчрстувщшыз   ьъ";

    private static final Map<Integer, String> ACCENTED = Map.of(
            (int) 'Ї', "\\accent32\\char4",
            (int) 'ї', "\\accent32\\char61",
            (int) 'Ў', "\\accent36\\char85",
            (int) 'ў', "\\accent36\\char117");

    private static final String FONT = """
            \\DeclareFontFamily{U}{wncy}{}
            \\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}\\DeclareFontShape{U}{wncy}{m}{it}{<->wncyi10}{}
            \\def\\notnotletter#1#2{\\expandafter\\def\\csname u8:\\detokenize{#1}\\endcsname
              {{\\fontencoding{U}\\fontfamily{wncy}\\selectfont#2}}}
            """;

    private Cyrillic() {}

    static boolean has(int character) {
        return character != ' ' && (POSITIONS.indexOf(character) >= 0 || ACCENTED.containsKey(character));
    }

    /** After these lines, and until the end of their group, pdflatex reads the letters as they stand. */
    static String definitions(Set<Integer> letters) {
        StringBuilder lines = new StringBuilder(letters.isEmpty() ? "" : FONT);
        int count = 0;
        for (int letter : letters) {
            String glyph = ACCENTED.getOrDefault(letter, "\\char" + POSITIONS.indexOf(letter));
            lines.append("\\notnotletter{" + Character.toString(letter) + "}{" + glyph + "}");
            lines.append(++count % 4 == 0 || count == letters.size() ? "%\n" : "");
        }
        return lines.toString();
    }
}
