package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** Amounts with their unit or currency, as they read in a sentence. */
public final class Amounts {
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|EUR|USD|GBP|JPY|CHF|DKK|NOK|SEK|PLN|CNY|KRW");
    private static final Pattern TONNES = Pattern.compile("t|tonnes?");

    private final Study study;

    public Amounts(Study study) {
        this.study = study;
    }

    /** "1,234 t", or "EUR 1.23m". */
    public String of(double amount, Measure measure) {
        return value(amount, measure).text();
    }

    Value value(double amount, Measure measure) {
        return money(measure)
                .<Value>map(money -> Value.money(amount, money))
                .orElseGet(() -> Value.amount(amount, measure));
    }

    /** With every whole unit, for figures that are set against each other. */
    public String exactly(double amount, Measure measure) {
        return exactValue(amount, measure).text();
    }

    Value exactValue(double amount, Measure measure) {
        return money(measure)
                .<Value>map(money -> Value.exactMoney(amount, money))
                .orElseGet(() -> Value.amount(amount, measure));
    }

    public boolean isMoney(Measure measure) {
        return money(measure).isPresent();
    }

    /** "a tonne", "per MWh" or "a unit". */
    public static String each(Measure measure) {
        if (TONNES.matcher(measure.unit()).matches()) {
            return "a tonne";
        }
        return measure.unit().isEmpty() ? "a unit" : "per " + measure.unit();
    }

    static String plain(double amount, Measure measure) {
        return Value.amount(amount, measure).text();
    }

    /** "2027–2029 and 2035". */
    public static String years(List<Year> years) {
        List<Year> joined = new ArrayList<>();
        for (Year year : years) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).last() + 1 == year.first()) {
                Year before = joined.get(last);
                joined.set(last, new Year(before.first(), before.length() + year.length(), before.terms()));
            } else {
                joined.add(year);
            }
        }
        return Words.list(joined.stream().map(Year::label).toList());
    }

    public static String yearsOf(List<YearOutcome> stretches) {
        return years(
                stretches.stream().flatMap(stretch -> stretch.year().stream()).toList());
    }

    static Value during(List<YearOutcome> stretches) {
        return Value.name(yearsOf(stretches));
    }

    private Optional<Money> money(Measure measure) {
        Optional<Money> money = study.flows().map(Flows::money);
        if (study.builtIn(measure).isPresent()) {
            return money.filter(any -> study.builtIn(measure).get().isMoney());
        }
        String unit = measure.unit();
        boolean currency = CURRENCY.matcher(unit).matches()
                || money.filter(some -> !unit.isEmpty() && some.currency().equals(unit))
                        .isPresent();
        return currency
                ? Optional.of(new Money(unit, Money.DEFAULTS.discountRate(), Money.DEFAULTS.writeOffYears()))
                : Optional.empty();
    }
}
