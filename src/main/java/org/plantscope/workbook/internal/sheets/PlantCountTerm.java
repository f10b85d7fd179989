package org.plantscope.workbook.internal.sheets;

import java.util.Optional;
import java.util.OptionalInt;
import org.plantscope.study.Scenario;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/** The limits on the number of open plants. No limit is infinite, so that 'all' can lift an earlier one. */
public enum PlantCountTerm implements Term {
    MIN(Column.MIN_PLANTS, Column.YEAR_MIN_PLANTS),
    MAX(Column.MAX_PLANTS, Column.YEAR_MAX_PLANTS);

    private final Column onScenarios;
    private final Column onYears;

    PlantCountTerm(Column onScenarios, Column onYears) {
        this.onScenarios = onScenarios;
        this.onYears = onYears;
    }

    /** The two limits may come from different rows. The occasion is such as " in 2030", or empty. */
    public static void checkOrder(TermValues changes, String occasion, Findings findings) {
        TermValues.Value min = changes.values().get(MIN);
        TermValues.Value max = changes.values().get(MAX);
        if (min != null && max != null && min.number() > max.number()) {
            boolean oneRow = min.cell().sheet().equals(max.cell().sheet())
                    && min.cell().row() == max.cell().row();
            findings.reject(
                    min.cell(),
                    "Min plants is above Max plants (" + (int) max.number()
                            + (oneRow ? ")" : ", from " + max.cell().place() + ")" + occasion)
                            + ". Lower the one or raise the other.");
        }
    }

    @Override
    public Optional<Entry> headerIn(InputTable table) {
        return table.header(columnOf(table));
    }

    @Override
    public double read(InputRow row, Entry header) {
        if (this == MAX && InputRow.isDefault(row.under(header), "all", "any", "no limit", "unlimited")) {
            return Double.POSITIVE_INFINITY;
        }
        return row.wholeNumber(columnOf(row.table()), this == MAX ? 1 : 0)
                .map(Integer::doubleValue)
                .orElse(Double.NaN);
    }

    @Override
    public Scenario setIn(Scenario scenario, double value) {
        if (this == MIN) {
            return scenario.withPlantCount((int) value, scenario.maxPlants());
        }
        return scenario.withPlantCount(
                scenario.minPlants(), Double.isInfinite(value) ? OptionalInt.empty() : OptionalInt.of((int) value));
    }

    private Column columnOf(InputTable table) {
        return table.sheet() == InputSheet.YEARS ? onYears : onScenarios;
    }
}
