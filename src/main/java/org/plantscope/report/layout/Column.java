package org.plantscope.report.layout;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** A column of a table whose rows are of type T. Its cells are worked out when needed, and not kept. */
public final class Column<T> {
    private static final double NARROWEST_NAME = 20;
    private static final double WIDEST_NAME = 44;
    private static final double NARROWEST_SENTENCE = 32;
    private static final double WIDEST_SENTENCE = 56;

    final String header;
    final HorizontalAlignment alignment;
    /** Longer text wraps. */
    final double widest;
    /** Shorter text stays on one line even where room is short. */
    final double narrowest;

    private final Function<T, Cell> cells;

    private Column(
            String header, HorizontalAlignment alignment, double narrowest, double widest, Function<T, Cell> cells) {
        this.header = header;
        this.alignment = alignment;
        this.narrowest = narrowest;
        this.widest = widest;
        this.cells = cells;
    }

    /** Names and other short text. */
    public static <T> Column<T> names(String header, Function<T, String> names) {
        return labels(header, row -> Cell.text(names.apply(row)));
    }

    /** Short text with a link or a look of its own. */
    public static <T> Column<T> labels(String header, Function<T, Cell> cells) {
        return new Column<>(header, HorizontalAlignment.LEFT, NARROWEST_NAME, WIDEST_NAME, cells);
    }

    public static <T> Column<T> sentences(String header, Function<T, Cell> cells) {
        return new Column<>(header, HorizontalAlignment.LEFT, NARROWEST_SENTENCE, WIDEST_SENTENCE, cells);
    }

    public static <T> Column<T> figures(String header, Function<T, Cell> cells) {
        return new Column<>(header, HorizontalAlignment.RIGHT, NARROWEST_NAME, WIDEST_NAME, cells);
    }

    /** Amounts in one unit, with the decimals that suit these rows. */
    public static <T> Column<T> amounts(String header, List<T> rows, ToDoubleFunction<T> amounts) {
        Figures figures = Figures.suiting(rows.stream().mapToDouble(amounts));
        return figures(header, row -> figures.of(amounts.applyAsDouble(row)));
    }

    public String header() {
        return header;
    }

    Cell cell(T row) {
        return cells.apply(row);
    }
}
