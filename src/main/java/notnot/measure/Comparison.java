package notnot.measure;

import java.util.List;
import notnot.kernel.Checked;
import org.jspecify.annotations.Nullable;

/** The sizes of one derivation and its translations. The first row is the source's. */
public record Comparison(String file, List<Row> rows) {
    public static final String SOURCE = "source";

    /**
     * One derivation, really built and checked.
     *
     * @param end its end judgment, cut to the length of a message
     * @param derivation kept only if it is to be drawn
     */
    public record Row(
            String translation,
            Size size,
            String system,
            String end,
            @Nullable Checked derivation) {}

    public Size source() {
        return rows.get(0).size();
    }
}
