package org.plantscope.workbook.internal.sheets.flows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plantscope.study.Measure;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.finding.InputTable;
import org.plantscope.workbook.internal.sheets.MeasuresSheet;
import org.plantscope.workbook.internal.sheets.Term;
import org.plantscope.workbook.internal.sheets.TermNames;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Text;

/** Reads the Prices sheet. A price with an error is kept, with stand-ins, so that its columns elsewhere are known. */
final class PricesSheet {
    /** A price, and the cell of its number. */
    record Listed(Price price, Entry cell) {}

    private final MeasuresSheet measures;
    private final String currency;
    private final Findings findings;
    private final List<Listed> listed;

    /** The currency is that of the setting, or empty. */
    PricesSheet(InputTable table, MeasuresSheet measures, TermNames names, String currency, Findings findings) {
        this.measures = measures;
        this.currency = currency;
        this.findings = findings;
        listed = table.rows().stream()
                .map(row -> new Listed(price(row, names.claim(row, Column.PRICE, "price")), row.at(Column.PER_UNIT)))
                .toList();
        table.warnOfUnreadColumns();
    }

    List<Listed> listed() {
        return listed;
    }

    List<Price> prices() {
        return listed.stream().map(Listed::price).toList();
    }

    List<Term> terms() {
        return prices().stream().<Term>map(PerUnit::new).toList();
    }

    private Price price(InputRow row, String name) {
        Entry measureCell = row.at(Column.PRICE_MEASURE);
        Measure measure = measures.ownNamedIn(
                        measureCell,
                        "A price is on one of the measures of the Measures sheet. Outlets and haulage have their own"
                                + " Cost per unit and Haulage rate, and are in Net cost already.")
                .orElse(MeasuresSheet.UNKNOWN);
        Price.Kind kind =
                row.choice(Column.PRICE_KIND, List.of(Price.Kind.values())).orElse(Price.Kind.COST);
        if (kind.isYearly() && measure.isRate() && !measure.isRateGuessed()) {
            findings.warning(
                    measureCell,
                    measureCell.holds() + ", which is a rate. The price is multiplied by the plants' rates added up,"
                            + " not by their waste. To price an amount, give it a column of its own on Plants.");
        }
        Entry writeOff = row.at(Column.PRICE_WRITE_OFF);
        if (kind.isYearly() && !InputRow.isDefault(writeOff)) {
            findings.warning(
                    writeOff,
                    writeOff.holds() + ", which was not used: this " + kind.label()
                            + " counts in full every year. If it is paid only once, change its Kind to building or closing. Otherwise clear the cell.");
        }
        Price price = new Price(
                name,
                measure,
                kind,
                0,
                kind.isYearly() ? OptionalDouble.empty() : MoneySettings.writeOffYears(row, Column.PRICE_WRITE_OFF));
        String remedy = "Enter the money for each unit of the measure, or delete the row.";
        return price.withPerUnit(
                perUnit(price, row.at(Column.PER_UNIT), row.table().numbers(Column.PER_UNIT), remedy));
    }

    /** NaN where an error was reported. */
    private double perUnit(Price price, Entry cell, NumberColumn numbers, String remedy) {
        Figure figure = numbers.read(
                        cell, List.of(currency + "/" + price.measure().unit()), () -> remedy)
                .orElse(null);
        if (figure == null) {
            return Double.NaN;
        }
        if (figure.percent()) {
            findings.reject(cell, "A price is not a percentage. " + remedy);
            return Double.NaN;
        }
        if (figure.value() < 0) {
            findings.warning(
                    cell,
                    cell.holds() + ", so this "
                            + (price.kind() == Price.Kind.INCOME
                                    ? "income counts as a cost"
                                    : "cost counts as an income")
                            + ". The Kind already says which way the money goes: drop the minus sign unless that is meant.");
        }
        return figure.value();
    }

    private final class PerUnit implements Term {
        private final Price price;

        PerUnit(Price price) {
            this.price = price;
        }

        @Override
        public Optional<Entry> headerIn(InputTable table) {
            return table.header(price.name());
        }

        @Override
        public double read(InputRow row, Entry header) {
            Entry cell = row.under(header);
            if (row.table().sheet() == InputSheet.YEARS && !price.kind().isYearly()) {
                findings.reject(
                        cell,
                        Text.quote(price.name()) + " is a " + price.kind().label()
                                + " price, which is paid once and does"
                                + " not change with the years. Clear the cell, and set it on Prices or Scenarios.");
                return Double.NaN;
            }
            String remedy = "Enter this " + Term.owner(row) + "'s money for each unit, or leave it blank.";
            return perUnit(price, cell, row.table().numbersUnder(header), remedy);
        }

        @Override
        public Scenario setIn(Scenario scenario, double value) {
            return scenario.withWasteAndPrices(
                    scenario.wasteShare(),
                    scenario.prices().stream()
                            .map(each -> each.name().equals(price.name()) ? each.withPerUnit(value) : each)
                            .toList());
        }
    }
}
