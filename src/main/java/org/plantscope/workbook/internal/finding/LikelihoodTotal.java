package org.plantscope.workbook.internal.finding;

import java.util.List;
import java.util.Set;
import org.plantscope.workbook.table.Body;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Line;
import org.plantscope.workbook.table.Notation;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** People add up their likelihoods under the last scenario. That row is no future. */
final class LikelihoodTotal {
    private static final Set<String> LABELS =
            Text.words(", total, totals, sum, check, all, total likelihood, sum of likelihoods");

    private LikelihoodTotal() {}

    /** The two numbers are the places of those columns. */
    static Body without(Body body, int name, int likelihood) {
        List<Line> filled = body.rows().stream()
                .filter(line -> !Double.isNaN(share(line.at(likelihood))))
                .toList();
        if (filled.size() < 3) {
            return body;
        }
        Line last = filled.get(filled.size() - 1);
        double others = filled.subList(0, filled.size() - 1).stream()
                .mapToDouble(line -> share(line.at(likelihood)))
                .sum();
        boolean isTotal = LABELS.contains(Text.word(last.at(name).shown()))
                && Math.abs(share(last.at(likelihood)) - others) <= 1e-6 * others;
        return isTotal
                ? new Body(
                        body.units(),
                        body.rows().stream().filter(line -> !line.equals(last)).toList())
                : body;
    }

    private static double share(Entry cell) {
        return cell.isText()
                ? new NumberColumn(List.of(cell), true, Notation.UNKNOWN, new Findings())
                        .read(cell, List.of(), () -> "")
                        .map(Figure::value)
                        .orElse(Double.NaN)
                : NumberColumn.plainValue(cell);
    }
}
