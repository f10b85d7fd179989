package org.plantscope.workbook.internal.sheets.slips;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.NumberColumn;

/** Notices 999, -9999 and the like, which registers and surveys put where a figure is not known. */
public final class MissingCodes {
    private static final Pattern CODE = Pattern.compile("-99(?:\\.9+)?|-?(?:9{3,}(?:\\.9+)?|9{3,}[78]|8{4,}|7{4,})");
    private static final double SMALLEST_CODE = 99;
    private static final double FAR_TIMES = 3;
    /** No real figure is shared by one row in this many, while being far above the middle of its column. */
    private static final int ROWS_A_REPEAT = 20;

    private static final int CELLS_NAMED = 8;

    private MissingCodes() {}

    /** For the columns of a sheet other than Plants. Returns the cells that were questioned. */
    public static List<Entry> question(List<InputRow> rows, Stream<Entry> headers, String remedy, Findings findings) {
        List<Entry> codes = headers.flatMap(header ->
                        among(rows.stream().map(row -> row.under(header)).toList()).stream())
                .toList();
        warn(codes, remedy, findings);
        return codes;
    }

    /** The codes of one column. A 999 among figures of its own size is a figure. */
    public static List<Entry> among(List<Entry> column) {
        Map<Boolean, List<Entry>> byLook = column.stream()
                .filter(cell -> Math.abs(NumberColumn.plainValue(cell)) > 0)
                .collect(Collectors.partitioningBy(MissingCodes::looksLikeCode));
        List<Entry> suspects = byLook.getOrDefault(true, List.of());
        double[] others = byLook.getOrDefault(false, List.of()).stream()
                .mapToDouble(NumberColumn::plainValue)
                .sorted()
                .toArray();
        Map<Double, Long> repeats =
                suspects.stream().collect(Collectors.groupingBy(NumberColumn::plainValue, Collectors.counting()));
        return suspects.stream()
                .filter(cell -> {
                    double code = NumberColumn.plainValue(cell);
                    return others.length > 0 && standsOut(code, repeats.getOrDefault(code, 0L), others);
                })
                .toList();
    }

    /** One warning for a whole sheet, so that it can stand on the first page. */
    public static void warn(List<Entry> codes, String remedy, Findings findings) {
        if (codes.isEmpty()) {
            return;
        }
        Entry first = codes.get(0);
        List<String> more = codes.stream()
                .skip(1)
                .map(cell -> cell.cell() + " " + cell.holds())
                .toList();
        findings.likelySlip(
                first,
                first.holds()
                        + (more.isEmpty()
                                ? ""
                                : (more.size() == 1 ? " and " : ", ") + Words.list(more, CELLS_NAMED - 1))
                        + ", unlike the rest of the column. Such a number is often a code for 'not known', but it was"
                        + " used as a real figure. " + remedy);
    }

    private static boolean looksLikeCode(Entry cell) {
        double value = NumberColumn.plainValue(cell);
        return Math.abs(value) >= SMALLEST_CODE
                && CODE.matcher(cell.withNumber(Entry.Kind.NUMBER, value).shown())
                        .matches();
    }

    private static boolean standsOut(double code, long repeats, double[] sorted) {
        if (code < 0) {
            return code <= FAR_TIMES * sorted[0];
        }
        boolean isCommon = repeats > 1 && repeats * ROWS_A_REPEAT >= sorted.length;
        return code >= FAR_TIMES * sorted[isCommon ? (sorted.length - 1) / 2 : sorted.length - 1];
    }
}
