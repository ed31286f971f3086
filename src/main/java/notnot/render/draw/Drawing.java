package notnot.render.draw;

import java.util.ArrayList;
import java.util.List;

/** Marks in a rectangle, later ones over earlier. */
public record Drawing(double width, double height, List<Mark> marks) {
    /** The white border of a finished picture, in points. */
    public static final double MARGIN = 3;

    public static Drawing space(double height) {
        return new Drawing(0, height, List.of());
    }

    public static double widest(List<Drawing> drawings) {
        return drawings.stream().mapToDouble(Drawing::width).max().orElse(0);
    }

    /** With their lower edges in line. */
    public static Drawing sideBySide(List<Drawing> parts, double gap) {
        double height = parts.stream().mapToDouble(Drawing::height).max().orElse(0);
        List<Mark> marks = new ArrayList<>();
        double x = 0;
        for (Drawing part : parts) {
            part.addTo(marks, 1, x, height - part.height());
            x += part.width() + gap;
        }
        return new Drawing(x - gap, height, marks);
    }

    /** One under another, each centred. */
    public static Drawing stacked(List<Drawing> rows) {
        return stacked(rows, widest(rows), 0);
    }

    /** One under another, centred in the width, inside a margin. */
    public static Drawing stacked(List<Drawing> rows, double width, double margin) {
        List<Mark> marks = new ArrayList<>();
        double y = margin;
        for (Drawing row : rows) {
            row.addTo(marks, 1, margin + (width - row.width) / 2, y);
            y += row.height;
        }
        return new Drawing(width + 2 * margin, y + margin, marks);
    }

    /** The rows on as many pages as they need. A lone page is cut to its rows. */
    public static List<Drawing> pages(List<Drawing> rows, double pageHeight) {
        double width = widest(rows);
        double height = Math.max(
                pageHeight, rows.stream().mapToDouble(Drawing::height).max().orElse(0));
        List<List<Drawing>> pages = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Drawing row : rows) {
            boolean full = used + row.height > height || pages.isEmpty();
            if (full && row.marks.isEmpty() && !pages.isEmpty()) {
                continue;
            }
            if (full) {
                pages.add(new ArrayList<>());
                used = 0;
            }
            pages.get(pages.size() - 1).add(row);
            used += row.height;
        }
        return pages.stream()
                .map(page -> stacked(page, width, MARGIN))
                .map(page -> pages.size() == 1 ? page : new Drawing(page.width, height + 2 * MARGIN, page.marks))
                .toList();
    }

    public Drawing scaled(double scale) {
        if (scale == 1) {
            return this;
        }
        List<Mark> scaled = new ArrayList<>(marks.size());
        addTo(scaled, scale, 0, 0);
        return new Drawing(width * scale, height * scale, scaled);
    }

    void addTo(List<Mark> page, double scale, double x, double y) {
        for (Mark mark : marks) {
            page.add(mark.placed(scale, x, y));
        }
    }
}
