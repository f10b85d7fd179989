package org.plantscope.workbook.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.WorthLimit;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Text;

/** Reads the Worth sheet: what one unit of a measure counts as, in units of another. */
public final class WorthSheet {
    private final MeasuresSheet measures;
    private final Findings findings;
    private final List<WorthLimit> limits = new ArrayList<>();
    private final WorthContradictions contradictions = new WorthContradictions();

    private WorthSheet(MeasuresSheet measures, Findings findings) {
        this.measures = measures;
        this.findings = findings;
    }

    public static List<WorthLimit> read(InputTable table, MeasuresSheet measures, Findings findings) {
        WorthSheet sheet = new WorthSheet(measures, findings);
        table.rows().forEach(sheet::read);
        table.warnOfUnreadColumns();
        sheet.contradictions.report(findings);
        return sheet.limits;
    }

    private void read(InputRow row) {
        Optional<Measure> measure = scored(row.at(Column.WORTH_MEASURE));
        Optional<Measure> other = scored(row.at(Column.IN_UNITS_OF));
        OptionalDouble least = InputRow.isDefault(row.at(Column.AT_LEAST), "none", "no limit")
                ? OptionalDouble.empty()
                : OptionalDouble.of(row.quantity(Column.AT_LEAST, unitOf(other)));
        OptionalDouble most = row.limit(Column.AT_MOST, unitOf(other));
        if (measure.isEmpty()
                || other.isEmpty()
                || !canBeCompared(measure.get(), other.get(), row.at(Column.IN_UNITS_OF))
                || Double.isNaN(least.orElse(0) + most.orElse(0))) {
            return;
        }
        WorthLimit limit =
                new WorthLimit(measure.get(), other.get(), least.orElse(0) > 0 ? least : OptionalDouble.empty(), most);
        if (leavesRoom(limit, row)) {
            limits.add(limit);
            contradictions.add(limit, row.at(Column.AT_LEAST), row.at(Column.AT_MOST));
        }
    }

    private static List<String> unitOf(Optional<Measure> measure) {
        return measure.map(Measure::unit).filter(unit -> !unit.isEmpty()).stream()
                .toList();
    }

    private Optional<Measure> scored(Entry cell) {
        Optional<Measure> measure = measures.namedIn(cell);
        if (measure.isPresent() && measure.get().role() == Role.OTHER) {
            if (measures.knowsEveryRole()) {
                findings.error(
                        cell,
                        cell.holds() + ", whose Role is 'other', so it is not scored. Give it another Role on the"
                                + " Measures sheet, or delete this row.");
            }
            return Optional.empty();
        }
        return measure;
    }

    private boolean canBeCompared(Measure measure, Measure other, Entry cell) {
        if (measure.equals(other)) {
            findings.reject(cell, "That is the Measure itself. Name another measure of the same Role.");
        } else if (measure.role() != other.role()) {
            findings.error(
                    cell,
                    cell.holds() + ", whose Role is " + Text.quote(other.role().label()) + ", but that of "
                            + measure.name() + " is "
                            + Text.quote(measure.role().label())
                            + ". Name two measures of the same Role.");
        }
        return !measure.equals(other) && measure.role() == other.role();
    }

    private boolean leavesRoom(WorthLimit limit, InputRow row) {
        Entry most = row.at(Column.AT_MOST);
        if (limit.atLeast().isEmpty() && limit.atMost().isEmpty()) {
            findings.warning(
                    row.at(Column.WORTH_MEASURE),
                    "starts a row that sets no limit, so it was not used. Enter a number above 0 as At least, At most"
                            + " or both.");
        } else if (limit.atMost().orElse(1) == 0) {
            findings.reject(
                    most,
                    "Then " + limit.measure().name() + " would be worth nothing, and any plant could "
                            + (limit.measure().role() == Role.GOOD_OUTPUT ? "make it from" : "be rid of it for")
                            + " nothing. Enter a number above 0, or leave the cell blank for no limit. To leave it out"
                            + " of the scores, give it the Role other.");
        } else if (limit.atLeast().orElse(0) > limit.atMost().orElse(Double.POSITIVE_INFINITY)) {
            Entry least = row.at(Column.AT_LEAST);
            findings.error(
                    least,
                    least.holds() + ", which contradicts At most: " + most.place() + " " + most.holds()
                            + ". Swap the two, or correct one.");
        } else {
            return true;
        }
        return false;
    }
}
