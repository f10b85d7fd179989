package org.plantscope.workbook.internal.finding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputFormat;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Grid;
import org.plantscope.workbook.table.Names;
import org.plantscope.workbook.table.Text;

/**
 * Tells the Worth sheet and the Fixed column from a planner's own. Older workbooks were free to use both names, so they
 * are known by what they hold.
 */
final class LaterNames {
    private LaterNames() {}

    /** Whether a sheet has the columns without which it could state no limit. */
    static boolean holdsLimits(Grid grid) {
        InputTable table = glance(InputSheet.WORTH, grid);
        return table.header(Column.IN_UNITS_OF).isPresent()
                && (table.header(Column.AT_LEAST).isPresent()
                        || table.header(Column.AT_MOST).isPresent());
    }

    /** Where a sheet that holds no limits starts a table which may have been meant to. */
    static Optional<Entry> attemptAtLimits(Grid grid) {
        InputTable table = glance(InputSheet.WORTH, grid);
        long columns = table.columns().stream()
                .filter(column -> table.header(column).isPresent())
                .count();
        return columns > 1 ? Optional.of(table.start()) : Optional.empty();
    }

    /** Whether Measures has a column Fixed in which each cell is yes or no, or a slip for yes. */
    static boolean marksFixed(Grid measures) {
        InputTable table = glance(InputSheet.MEASURES, measures);
        return table.header(Column.FIXED)
                .filter(LaterNames::isFixed)
                .filter(header -> otherThanYesOrNo(table, header).findAny().isEmpty())
                .isPresent();
    }

    /** What to say of an unread header of Measures, if it is Fixed. */
    static Optional<String> whyNotFixed(InputTable table, Entry header) {
        return otherThanYesOrNo(table, header)
                .filter(cell -> table.sheet() == InputSheet.MEASURES && isFixed(header))
                .findFirst()
                .map(cell -> header.holds() + ", but " + cell.place() + " " + cell.holds()
                        + ", so the column was taken for your own, and no measure is Fixed. To mark the measures that"
                        + " are outside a plant's control, enter only yes or no. If it only holds remarks, start its"
                        + " header with 'Note'.");
    }

    private static boolean isFixed(Entry header) {
        return Text.word(HeaderRow.name(header)).equals(Text.word(Column.FIXED.header()));
    }

    private static Stream<Entry> otherThanYesOrNo(InputTable table, Entry header) {
        return table.cellsUnder(header).stream()
                .filter(cell -> !InputRow.isDefault(cell)
                        && Synonyms.choice(cell.shown(), List.of(InputFormat.YES, InputFormat.NO))
                                .isEmpty()
                        && !Names.isNearMiss(cell.shown(), InputFormat.YES.label()));
    }

    private static InputTable glance(InputSheet sheet, Grid grid) {
        return new InputTable(sheet, sheet.columns(), grid, new Names(List.of()), new Findings());
    }
}
