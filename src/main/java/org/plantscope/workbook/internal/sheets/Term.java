package org.plantscope.workbook.internal.sheets;

import java.util.Optional;
import org.plantscope.study.Scenario;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;

/** One number of a scenario that a column of Scenarios or Years may set. */
public interface Term {
    Optional<Entry> headerIn(InputTable table);

    /** The number in a filled cell; NaN where an error was reported. */
    double read(InputRow row, Entry header);

    Scenario setIn(Scenario scenario, double value);

    /** "scenario" or "year". */
    static String owner(InputRow row) {
        return row.table().sheet() == InputSheet.YEARS ? "year" : "scenario";
    }
}
