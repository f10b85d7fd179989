package org.plantscope.workbook.internal.sheets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plantscope.study.Measure;
import org.plantscope.study.Words;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.NumberColumn;

/** The figures that plants lack in the chosen columns. They are asked for column by column, or their plants left out. */
public final class Gaps {
    /** Fewer in a column are each asked for in their own cell. */
    static final int FEWEST_GROUPED = 3;

    private static final int CELLS_NAMED = 8;
    private static final int PLANTS_NAMED = 30;

    private final List<Entry> headers;
    private final Optional<Entry> setting;
    private final Findings findings;
    private final boolean leavesOut;
    private String wayOut = "";

    Gaps(List<Entry> headers, SettingsSheet settings, Findings findings) {
        this.headers = headers;
        this.findings = findings;
        setting = settings.cell(Setting.MISSING_FIGURES);
        leavesOut = settings.value(Setting.MISSING_FIGURES)
                .flatMap(cell -> InputRow.choice(
                        cell,
                        Setting.MISSING_FIGURES.label(),
                        List.of(InputFormat.ASK, InputFormat.LEAVE_OUT),
                        findings))
                .filter(InputFormat.LEAVE_OUT::equals)
                .isPresent();
    }

    /** A blank, a word, a limit such as "&lt;0.1", or an error. A number that is merely in doubt is no gap. */
    public static boolean isGap(Entry cell) {
        return cell.isBlank() || (cell.isText() && !NumberColumn.looksLikeNumber(cell)) || cell.isError();
    }

    /** The rows that count: all of them, unless the planner has chosen to leave out those with a gap. */
    List<InputRow> keep(List<InputRow> rows, boolean hasPeriods) {
        Map<Boolean, List<InputRow>> byLack = rows.stream()
                .collect(Collectors.partitioningBy(
                        row -> headers.stream().anyMatch(header -> isGap(row.under(header)))));
        List<InputRow> lacking = byLack.getOrDefault(true, List.of());
        String share = Words.exact(lacking.size()) + " of " + Words.count(rows.size(), hasPeriods ? "row" : "plant");
        if (!leavesOut || lacking.isEmpty() || setting.isEmpty()) {
            if (lacking.size() > 1 && lacking.size() < rows.size()) {
                wayOut = " To leave out every plant that lacks a figure (" + share + "), "
                        + setting.map(cell -> "set Missing figures to 'leave out' in " + cell.place() + ".")
                                .orElse("add the setting Missing figures, with the value 'leave out', on Settings.");
            }
            return rows;
        }
        if (lacking.size() == rows.size()) {
            findings.reject(
                    setting.get(),
                    "That would leave no plant, since each lacks a figure. On Measures, set the role of the columns with most gaps to 'not used'.");
            return rows;
        }
        findings.warning(
                setting.get(),
                "says 'leave out'. For lack of a figure, " + share + (lacking.size() == 1 ? " is" : " are")
                        + " left out of every score, total and plan: "
                        + Words.list(lacking.stream().map(PlantsSheet::describe).toList(), PLANTS_NAMED) + ".");
        return byLack.getOrDefault(false, List.of());
    }

    /** Ends the remedy for a gap; empty where there is no quicker way than to fill it. */
    String wayOut() {
        return wayOut;
    }

    /** True if the column's gaps were many, and have been reported as one problem. */
    boolean reportTogether(Measure measure, Entry header, List<InputRow> rows) {
        List<InputRow> lacking =
                rows.stream().filter(row -> isGap(row.under(header))).toList();
        if (lacking.size() < FEWEST_GROUPED) {
            return false;
        }
        Entry first = lacking.get(0).under(header);
        findings.reject(
                first,
                "Enter " + measure.name() + " in the " + Words.count(lacking.size(), "cell") + " with no figure: "
                        + Words.list(
                                lacking.stream()
                                        .map(row -> row.under(header).cell() + " for " + PlantsSheet.describe(row))
                                        .toList(),
                                CELLS_NAMED)
                        + ". To do without " + measure.name() + ", set its role to 'not used' on Measures." + wayOut);
        lacking.stream()
                .skip(1)
                .map(row -> row.under(header))
                .forEach(cell -> findings.mark(
                        cell, cell.holds() + ". Enter " + measure.name() + ", or see " + first.cell() + "."));
        return true;
    }
}
