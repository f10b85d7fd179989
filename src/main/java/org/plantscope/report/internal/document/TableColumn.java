package org.plantscope.report.internal.document;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A column of a table whose rows are of type T. Its cells are worked out when needed, and not kept. */
public record TableColumn<T>(String header, Content content, Function<T, TableCell> cells) {
    public enum Content {
        LABELS,
        SENTENCES,
        FIGURES
    }

    /** Names and other short text. */
    public static <T> TableColumn<T> names(String header, Function<T, String> names) {
        return labels(header, row -> TableCell.text(names.apply(row)));
    }

    /** Short text with a link or a tone of its own. */
    public static <T> TableColumn<T> labels(String header, Function<T, TableCell> cells) {
        return new TableColumn<>(header, Content.LABELS, cells);
    }

    public static <T> TableColumn<T> sentences(String header, Function<T, TableCell> cells) {
        return new TableColumn<>(header, Content.SENTENCES, cells);
    }

    public static <T> TableColumn<T> figures(String header, Function<T, TableCell> cells) {
        return new TableColumn<>(header, Content.FIGURES, cells);
    }

    /** Amounts in one unit, with the decimals that suit these rows. */
    public static <T> TableColumn<T> amounts(String header, List<T> rows, ToDoubleFunction<T> amounts) {
        NumberStyle figures = NumberStyle.suiting(rows.stream().mapToDouble(amounts));
        return figures(header, row -> figures.of(amounts.applyAsDouble(row)));
    }
}
