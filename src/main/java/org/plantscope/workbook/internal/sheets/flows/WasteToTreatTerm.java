package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import java.util.Optional;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Words;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.internal.sheets.Term;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.Units;

/** The Waste to treat, on Settings, Scenarios or Years: an amount or a percentage, read as a share of the usual supply. */
final class WasteToTreatTerm implements Term {
    /** A bare number up to this may be meant as a share of 1, and up to 100 times this as per cent. */
    private static final double LARGEST_SHARE_MEANT = 2;

    private static final double FEW = 0.2;
    private static final double VERY_FEW = 0.1;
    private static final double MANY = 5;

    private final Measure treated;
    private final double usualSupply;
    private final Findings findings;

    WasteToTreatTerm(Measure treated, double usualSupply, Findings findings) {
        this.treated = treated;
        this.usualSupply = usualSupply;
        this.findings = findings;
    }

    double of(SettingsSheet settings) {
        return settings.figure(Setting.WASTE_TO_TREAT, List.of(treated.unit()), remedy())
                .map(this::share)
                .orElse(1.0);
    }

    @Override
    public Optional<Entry> headerIn(InputTable table) {
        return table.header(table.sheet() == InputSheet.YEARS ? Column.YEAR_WASTE_TO_TREAT : Column.WASTE_TO_TREAT);
    }

    @Override
    public double read(InputRow row, Entry header) {
        Optional<Figure> figure =
                row.table().numbersUnder(header).read(row.under(header), List.of(treated.unit()), this::remedy);
        if (figure.isPresent() && !figure.get().percent()) {
            if (Units.isPercent(row.table().unit(header))) {
                return ask(figure.get());
            }
            row.table().checkUnit(header, treated);
        }
        return figure.map(this::share).orElse(Double.NaN);
    }

    @Override
    public Scenario setIn(Scenario scenario, double value) {
        return scenario.withWasteAndPrices(value, scenario.prices());
    }

    private double share(Figure figure) {
        Entry cell = figure.entry();
        if (figure.shown() <= 0 || cell.shown().startsWith("+")) {
            findings.reject(
                    cell,
                    "Enter all the waste that there is to treat, not the change in it: above 0, such as 70% for 30% less.");
            return Double.NaN;
        }
        double share = figure.percent() ? figure.value() : figure.value() / usualSupply;
        if (!Double.isFinite(share)) {
            return Double.NaN;
        }
        if (Percentages.isBare(figure) && looksLikeAPercentage(figure.value(), share)) {
            return ask(figure);
        }
        if ((share < FEW || share > MANY) && usualSupply > 0) {
            findings.warning(
                    cell,
                    cell.holds() + ", so the waste to treat is " + amount(share * usualSupply) + ", against a usual "
                            + amount(usualSupply) + ". Check it: it is all the waste, not the change in it.");
        }
        return share;
    }

    private static boolean looksLikeAPercentage(double bare, double shareAsAmount) {
        return bare <= LARGEST_SHARE_MEANT
                ? shareAsAmount < 2 * FEW
                : bare <= 100 * LARGEST_SHARE_MEANT && shareAsAmount < VERY_FEW;
    }

    private double ask(Figure figure) {
        double bare = figure.value();
        findings.reject(
                figure.entry(),
                "Did you mean " + Words.exact(bare <= LARGEST_SHARE_MEANT ? 100 * bare : bare)
                        + "%? Type it with its % sign."
                        + (usualSupply > 0
                                ? " If you did mean " + amount(bare) + " of the usual " + amount(usualSupply)
                                        + ", type " + Words.number(100 * bare / usualSupply) + "%."
                                : ""));
        return Double.NaN;
    }

    private String amount(double waste) {
        return Words.withUnit(Words.number(waste), treated);
    }

    private String remedy() {
        return "Enter an amount of waste, or a percentage of the usual supply such as 70%, or leave it blank.";
    }
}
