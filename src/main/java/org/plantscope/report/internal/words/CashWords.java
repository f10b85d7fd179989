package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.some;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.figures.Cash;
import org.plantscope.report.internal.figures.EmptyPlants;
import org.plantscope.report.internal.figures.Outcome;
import org.plantscope.study.Money;
import org.plantscope.study.Words;

/** What must be said beside a saving: the cash, the charges still to come, and the part that is from empty plants. */
public final class CashWords {
    private final Outcome outcome;
    private final Cash cash;
    private final Money money;
    private final String yardstick;

    private CashWords(Outcome outcome) {
        this.outcome = outcome;
        cash = new Cash(outcome);
        money = outcome.flows().money();
        yardstick = outcome.yardstick().name();
    }

    /** Those that say something. Each follows a sentence about the plan's Net cost. */
    public static List<String> of(Outcome outcome) {
        CashWords words = new CashWords(outcome);
        return outcome.costs().isEmpty()
                ? List.of()
                : Account.present(
                        outcome.isDated() ? Optional.of(words.overTheYears()) : words.repayment(),
                        words.stillToCharge(),
                        words.emptyPlants());
    }

    private String overTheYears() {
        if (!cash.hasOneOffCosts()) {
            return "The figure is the same in cash.";
        }
        if (cash.saving().isEmpty()) {
            return (cash.total() < 0 ? "In cash, it earns %s." : "In cash, it costs %s.")
                    .formatted(money.roughly(Math.abs(cash.total())));
        }
        double saving = cash.saving().getAsDouble();
        String amount = money.roughly(Math.abs(saving));
        String inCash = saving == 0
                ? "In cash, it costs the same as %s.".formatted(yardstick)
                : (saving > 0
                                ? "In cash, with one-off costs paid in full, it saves %s."
                                : "In cash, with one-off costs paid in full, it costs %s more.")
                        .formatted(amount);
        return cash.notCompared() == 0
                ? inCash
                : inCash
                        + " That leaves out the %s of one-off costs that it pays in the other years."
                                .formatted(money.roughly(cash.notCompared()));
    }

    private Optional<String> repayment() {
        String own = money.roughly(cash.total());
        double theirs = cash.yardsticksOneOffCosts();
        Optional<String> years =
                cash.yearsToRepay().stream().mapToObj(CashWords::years).findAny();
        if (theirs != 0) {
            String other = money.roughly(theirs);
            return Optional.of(years.map(time ->
                            "It needs %s in cash for one-off costs, against %s for %s, and repays the difference in %s."
                                    .formatted(own, other, yardstick, time))
                    .orElse("It needs %s in cash for one-off costs, against %s for %s."
                            .formatted(own, other, yardstick)));
        }
        if (cash.total() <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                years.map(time -> "It needs %s in cash for one-off costs, which it repays in %s.".formatted(own, time))
                        .orElse((outcome.compared().isEmpty()
                                        ? "It needs %s in cash for one-off costs."
                                        : "It needs %s in cash for one-off costs, which it never repays.")
                                .formatted(own)));
    }

    private Optional<String> stillToCharge() {
        return outcome.last()
                .year()
                .filter(any -> cash.stillToCharge() > 0)
                .map(year -> "After %s, %s is still to be charged for its one-off costs."
                        .formatted(year.last(), money.roughly(cash.stillToCharge())));
    }

    private Optional<String> emptyPlants() {
        EmptyPlants empty = EmptyPlants.of(outcome);
        double saving = outcome.saving().orElse(0);
        if (empty.cost() <= 0 || saving <= 0) {
            return Optional.empty();
        }
        String template = empty.cost() < saving
                ? "Of the saving, %s is the cost of plants that %s keeps open but leaves empty: %s."
                : "The whole saving rests on the %s that %s spends on plants which it leaves empty: %s.";
        return Optional.of(template.formatted(money.roughly(empty.cost()), yardstick, some(empty.plants())));
    }

    private static String years(double years) {
        String rounded = Words.exact(new BigDecimal(years, new MathContext(2)).doubleValue());
        return years < 1 ? "under a year" : rounded + (rounded.equals("1") ? " year" : " years");
    }
}
