package org.plantscope.workbook.internal.sheets.flows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.internal.sheets.slips.MissingCodes;
import org.plantscope.workbook.internal.sheets.slips.RatePerDistance;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Units;

/** Reads the Outlets sheet. */
final class OutletsSheet {
    private final InputTable table;
    private final WasteMeasures waste;
    private final String currency;
    private final Findings findings;
    private final Map<Measure, Entry> headers;
    private final Map<String, Entry> nameCells = new HashMap<>();

    OutletsSheet(InputTable table, MeasuresSheet measures, WasteMeasures waste, String currency, Findings findings) {
        this.table = table;
        this.waste = waste;
        this.currency = currency;
        this.findings = findings;
        headers = MeasureHeaders.of(table, measures, findings);
        table.header(Column.OUTLET_MOST).ifPresent(header -> table.checkUnit(header, waste.treated()));
        RatePerDistance.refuseStated(table, Column.OUTLET_COST, findings);
        MissingCodes.question(
                table.rows(),
                Stream.concat(table.header(Column.OUTLET_COST).stream(), headers.values().stream()),
                "Enter the real one. To bar an outlet, give it a Most of 0.",
                findings);
    }

    List<Outlet> outlets() {
        return table.rows().stream().map(this::outlet).toList();
    }

    private Outlet outlet(InputRow row) {
        String name = row.uniqueName(Column.OUTLET, "outlet", nameCells).orElse("");
        String unit = waste.treated().unit();
        OptionalDouble most = row.limit(Column.OUTLET_MOST, List.of(unit));
        boolean priced = !InputRow.isDefault(row.at(Column.OUTLET_COST));
        double cost = priced && !RatePerDistance.isStatedIn(row.at(Column.OUTLET_COST))
                ? row.quantity(Column.OUTLET_COST, List.of(currency + "/" + unit))
                : 0;
        if (!priced && most.isEmpty() && !name.isEmpty()) {
            findings.warning(
                    row.at(Column.OUTLET),
                    "takes any amount of waste at no cost, so a plan may send it everything. Enter its Cost per unit, or the Most that it takes.");
        }
        Map<String, Double> perUnit = new HashMap<>();
        headers.forEach((measure, header) ->
                perUnit(row, measure, header).ifPresent(value -> perUnit.put(measure.name(), value)));
        return new Outlet(name, most, cost, perUnit);
    }

    private Optional<Double> perUnit(InputRow row, Measure measure, Entry header) {
        Entry cell = row.under(header);
        if (InputRow.isDefault(cell)) {
            return Optional.empty();
        }
        String remedy = "Enter the " + measure.name() + " that each unit of waste adds here, or leave it blank.";
        List<String> units = List.of(measure.unit() + "/" + waste.treated().unit(), measure.unit());
        String stated = table.unit(header);
        if (!Units.same(stated, units.get(0))) {
            table.checkUnit(header, measure);
        }
        Optional<Figure> figure = table.numbersUnder(header).read(cell, units, () -> remedy);
        figure.ifPresent(read -> {
            if (read.percent()) {
                findings.reject(cell, "It is not a percentage. " + remedy);
            } else if (read.value() > 1 && (measure.equals(waste.capacity()) || measure.equals(waste.treated()))) {
                findings.reject(
                        cell,
                        "A measure's column says what each unit of waste adds to its total. To limit what the outlet takes, put this figure under the header 'Most'.");
            }
        });
        return figure.map(Figure::value);
    }
}
