package org.plantscope.workbook.template;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plantscope.study.Choice;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;

/**
 * The rows to put on one input sheet.
 *
 * @param headers those that the format names go to their own columns; the others follow, in this order
 * @param rows a cell is a number, a choice or text; empty text and the rest of a short row are left blank
 */
public record Filling(List<String> headers, List<List<Object>> rows) {
    static final Filling NONE = new Filling(List.of(), List.of());

    /** A cell that is formatted as a whole percentage. */
    record Percent(int points) {}

    public Filling {
        headers = List.copyOf(headers);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** From a sheet's rows, the first of which holds the headers. */
    public static Filling of(List<List<Object>> rows) {
        return new Filling(rows.get(0).stream().map(String::valueOf).toList(), rows.subList(1, rows.size()));
    }

    /** No rows yet, under headers that are each a {@link Column} or a name. */
    static Filling under(Object... headers) {
        return new Filling(Arrays.stream(headers).map(Filling::text).toList(), List.of());
    }

    /** No rows yet, under all the columns that the format names. */
    static Filling blank(InputSheet sheet) {
        return under(sheet.columns().toArray());
    }

    Filling row(Object... cells) {
        return new Filling(headers, followedBy(rows, List.of(cells)));
    }

    /** The same full rows, each with this note after it. */
    Filling noting(String note) {
        return new Filling(
                followedBy(headers, InputSheetWriter.NOTES),
                rows.stream().map(row -> followedBy(row, note)).toList());
    }

    private static <T> List<T> followedBy(List<T> items, T last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }

    /** Every row's cell in one column. */
    List<Object> column(int index) {
        return rows.stream()
                .map(row -> index >= 0 && index < row.size() ? row.get(index) : "")
                .toList();
    }

    List<String> texts(Column column) {
        return column(headers.indexOf(column.header())).stream()
                .map(Filling::text)
                .toList();
    }

    static String text(Object cell) {
        if (cell instanceof Column column) {
            return column.header();
        }
        if (cell instanceof Percent percent) {
            return percent.points() + "%";
        }
        return cell instanceof Choice choice ? choice.label() : cell.toString();
    }
}
