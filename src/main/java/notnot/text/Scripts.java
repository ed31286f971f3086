package notnot.text;

/** Unicode's lowered and raised digits and letters. */
public final class Scripts {
    private static final String PLAIN = "0123456789TNiknuvwxyz";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵀᴺⁱᵏⁿᵘᵛʷˣʸᶻ";

    private Scripts() {}

    /** The text with its digits lowered. */
    public static String lowered(String text) {
        char[] lowered = text.toCharArray();
        for (int i = 0; i < lowered.length; i++) {
            lowered[i] = lowered[i] >= '0' && lowered[i] <= '9' ? (char) (lowered[i] - '0' + '₀') : lowered[i];
        }
        return new String(lowered);
    }

    /** The text in raised characters, or after a caret if Unicode lacks one. */
    public static String raised(String text) {
        StringBuilder raised = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int position = PLAIN.indexOf(text.charAt(i));
            if (position < 0) {
                return "^" + text;
            }
            raised.append(RAISED.charAt(position));
        }
        return raised.toString();
    }

    public static boolean isLowered(int character) {
        return character >= '₀' && character <= '₉';
    }

    public static boolean isRaised(int character) {
        return RAISED.indexOf(character) >= 0;
    }

    /** The ordinary character for a lowered or raised one. */
    public static char plain(int character) {
        return isLowered(character) ? (char) (character - '₀' + '0') : PLAIN.charAt(RAISED.indexOf(character));
    }
}
