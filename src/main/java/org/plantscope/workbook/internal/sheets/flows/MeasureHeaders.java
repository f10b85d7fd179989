package org.plantscope.workbook.internal.sheets.flows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.plantscope.study.Measure;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.NumberColumn;

/** The columns of Outlets and Upgrades that are named after measures. */
final class MeasureHeaders {
    private MeasureHeaders() {}

    /** The header of each measure that has a column. Figures under any other header would be lost, so it is an error. */
    static Map<Measure, Entry> of(InputTable table, MeasuresSheet measures, Findings findings) {
        Map<Measure, Entry> headers = new LinkedHashMap<>();
        measures.measures()
                .forEach(measure -> table.header(measure.name()).ifPresent(header -> headers.put(measure, header)));
        Names known = new Names(Stream.concat(
                        measures.measures().stream().map(Measure::name),
                        table.columns().stream().skip(1).map(Column::header))
                .toList());
        for (Entry header : table.unreadHeaders()) {
            String rest = header.holds() + ", which is not a measure or a column of the "
                    + table.sheet().title() + " sheet." + known.didYouMean(header.shown())
                    + " Correct the header, or start it with 'Note' if the column only holds remarks.";
            if (table.cellsUnder(header).stream().anyMatch(NumberColumn::looksLikeNumber)) {
                findings.error(header, rest);
            } else {
                findings.warning(header, rest);
            }
        }
        return headers;
    }
}
