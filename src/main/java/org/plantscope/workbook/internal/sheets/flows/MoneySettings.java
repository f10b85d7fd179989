package org.plantscope.workbook.internal.sheets.flows;

import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.workbook.Column;
import org.plantscope.workbook.Setting;
import org.plantscope.workbook.internal.finding.InputRow;
import org.plantscope.workbook.internal.sheets.SettingsSheet;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Figure;
import org.plantscope.workbook.table.Findings;
import org.plantscope.workbook.table.NumberColumn;
import org.plantscope.workbook.table.Units;

/** Reads how money is named and how it counts over time. */
final class MoneySettings {
    private static final int LONGEST_CURRENCY = 16;
    private static final List<String> YEARS = List.of("years", "year", "yr", "y");
    private static final String YEARS_REMEDY =
            "Enter the number of years over which one-off costs are spread: 1 or more, such as 20.";
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    /** "EUR", "£m a year", "kEUR" or "1000 DKK". */
    private static final Pattern MONEY = Pattern.compile("(?<before>(?:[kmM]|million|thousand|1?,?000) ?)??"
            + "(?<currency>[A-Z]{3}|[A-Z]{0,2}\\p{Sc})(?<after> ?(?:[kmM]|bn|mn|millions?|thousands?|'?000s?))?"
            + "(?: ?(?:/|per |a )(?:year|yr|y|a|annum))?");

    private final SettingsSheet settings;
    private final Findings findings;
    private final String stated;

    MoneySettings(SettingsSheet settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
        stated = settings.value(Setting.CURRENCY).map(this::currencyIn).orElse("");
    }

    /** The setting Currency, or empty. */
    String stated() {
        return stated;
    }

    Money money(List<PricesSheet.Listed> prices) {
        return new Money(
                currency(prices),
                Percentages.setting(settings, Setting.DISCOUNT_RATE, Money.DEFAULTS.discountRate(), findings),
                years(settings.figure(Setting.WRITE_OFF_YEARS, YEARS, YEARS_REMEDY), findings)
                        .orElse(Money.DEFAULTS.writeOffYears()));
    }

    /** Only a price of 1 shows that a measure is in the study's own money: any other may be a rate of exchange. */
    private String currency(List<PricesSheet.Listed> prices) {
        NavigableMap<String, Entry> found = new TreeMap<>();
        boolean scaled = false;
        for (PricesSheet.Listed listed : prices) {
            Measure measure = listed.price().measure();
            Matcher unit = MONEY.matcher(measure.unit());
            if (listed.price().perUnit() != 1 || !unit.matches() || !isCurrency(unit.group("currency"))) {
                continue;
            }
            if (unit.group("before") == null && unit.group("after") == null) {
                found.putIfAbsent(unit.group("currency"), listed.cell());
            } else if (!Units.same(stated, measure.unit())) {
                scaled = true;
                findings.warning(
                        listed.cell(),
                        "holds 1, and " + measure.name() + " is in " + measure.unit()
                                + ", so all other money must be in "
                                + measure.unit()
                                + " too. If it is, enter that as Currency on Settings. If not, enter here"
                                + " what one unit is worth, such as 1,000,000 for millions.");
            }
        }
        String currency = stated.isEmpty() && !found.isEmpty() ? found.firstKey() : stated;
        boolean agree = warnOfOtherCurrencies(currency, found);
        return stated.isEmpty() && (scaled || !agree) ? "" : currency;
    }

    private boolean warnOfOtherCurrencies(String currency, Map<String, Entry> found) {
        List<String> others = found.keySet().stream()
                .filter(other -> !Units.same(other, currency))
                .toList();
        found.forEach((other, cell) -> {
            if (others.contains(other)) {
                findings.warning(
                        cell,
                        "holds 1 for a measure in " + other + ", while other money is in " + currency + ". The two were"
                                + " added as they stand. If they differ, enter the rate of exchange here.");
            }
        });
        return others.isEmpty();
    }

    private static boolean isCurrency(String text) {
        return CODES.contains(text) || !text.matches("[A-Z]+");
    }

    private String currencyIn(Entry cell) {
        if (!cell.isText() || cell.shown().length() > LONGEST_CURRENCY) {
            findings.reject(cell, "Enter a short name or sign as Currency, such as EUR or £, or leave it blank.");
            return "";
        }
        return InputRow.isDefault(cell, "none") ? "" : cell.shown();
    }

    /** A row's own Write-off years. A column of that name with no number in it is the planner's own. */
    static OptionalDouble writeOffYears(InputRow row, Column column) {
        boolean isOurs = row.table().header(column).stream()
                .flatMap(header -> row.table().cellsUnder(header).stream())
                .anyMatch(NumberColumn::looksLikeNumber);
        if (InputRow.isDefault(row.at(column))) {
            return OptionalDouble.empty();
        }
        if (!isOurs) {
            row.findings().warning(row.at(column), row.at(column).holds() + ", which was not used. " + YEARS_REMEDY);
            return OptionalDouble.empty();
        }
        return years(row.amount(column, YEARS, () -> YEARS_REMEDY), row.findings());
    }

    private static OptionalDouble years(Optional<Figure> figure, Findings findings) {
        figure.filter(read -> read.percent() || read.value() < 1)
                .ifPresent(read -> findings.reject(read.entry(), YEARS_REMEDY));
        return figure.stream().mapToDouble(Figure::value).findFirst();
    }
}
