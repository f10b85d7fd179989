package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.document.Value.year;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Cash;
import org.plantscope.report.internal.figures.EmptyPlants;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.study.Money;

/** What must be said beside a saving: the cash, the charges still to come, and the part that is from empty plants. */
public final class CashWords {
    private final PlanOutcome outcome;
    private final Cash cash;
    private final Money money;
    private final Value yardstick;

    private CashWords(PlanOutcome outcome) {
        this.outcome = outcome;
        cash = new Cash(outcome);
        money = outcome.flows().money();
        yardstick = nameOf(outcome.yardstick());
    }

    /** Those that say something. Each follows a sentence about the plan's Net cost. */
    public static List<Sentence> of(PlanOutcome outcome) {
        CashWords words = new CashWords(outcome);
        return outcome.costs().isEmpty()
                ? List.of()
                : Account.present(
                        outcome.isDated() ? Optional.of(words.overTheYears()) : words.repayment(),
                        words.stillToCharge(),
                        words.emptyPlants());
    }

    private Sentence overTheYears() {
        if (!cash.hasOneOffCosts()) {
            return Sentence.of("The figure is the same in cash.");
        }
        if (cash.saving().isEmpty()) {
            return Sentence.of(
                    cash.total() < 0 ? "In cash, it earns {sum}." : "In cash, it costs {sum}.",
                    sum(Math.abs(cash.total())));
        }
        double saving = cash.saving().getAsDouble();
        Sentence inCash = saving == 0
                ? Sentence.of("In cash, it costs the same as {yardstick}.", yardstick)
                : Sentence.of(
                        saving > 0
                                ? "In cash, with one-off costs paid in full, it saves {sum}."
                                : "In cash, with one-off costs paid in full, it costs {sum} more.",
                        sum(Math.abs(saving)));
        return cash.notCompared() == 0
                ? inCash
                : inCash.then(Sentence.of(
                        "That leaves out the {sum} of one-off costs that it pays in the other years.",
                        sum(cash.notCompared())));
    }

    private Optional<Sentence> repayment() {
        Value own = sum(cash.total());
        double theirs = cash.yardsticksOneOffCosts();
        Optional<Value> years =
                cash.yearsToRepay().stream().mapToObj(CashWords::years).findAny();
        if (theirs != 0) {
            return Optional.of(years.map(time -> Sentence.of(
                            "It needs {sum} in cash for one-off costs, against {sum} for {yardstick}, and repays the difference in {time}.",
                            own,
                            sum(theirs),
                            yardstick,
                            time))
                    .orElse(Sentence.of(
                            "It needs {sum} in cash for one-off costs, against {sum} for {yardstick}.",
                            own,
                            sum(theirs),
                            yardstick)));
        }
        if (cash.total() <= 0) {
            return Optional.empty();
        }
        String unpaid = outcome.compared().isEmpty()
                ? "It needs {sum} in cash for one-off costs."
                : "It needs {sum} in cash for one-off costs, which it never repays.";
        return Optional.of(years.map(time ->
                        Sentence.of("It needs {sum} in cash for one-off costs, which it repays in {time}.", own, time))
                .orElse(Sentence.of(unpaid, own)));
    }

    private Optional<Sentence> stillToCharge() {
        return outcome.last()
                .year()
                .filter(any -> cash.stillToCharge() > 0)
                .map(last -> Sentence.of(
                        "After {year}, {sum} is still to be charged for its one-off costs.",
                        year(last.last()),
                        sum(cash.stillToCharge())));
    }

    private Optional<Sentence> emptyPlants() {
        EmptyPlants empty = EmptyPlants.of(outcome);
        double saving = outcome.saving().orElse(0);
        if (empty.cost() <= 0 || saving <= 0) {
            return Optional.empty();
        }
        String template = empty.cost() < saving
                ? "Of the saving, {sum} is the cost of plants that {yardstick} keeps open but leaves empty: {plants}."
                : "The whole saving rests on the {sum} that {yardstick} spends on plants which it leaves empty: {plants}.";
        return Optional.of(Sentence.of(template, sum(empty.cost()), yardstick, few(empty.plants())));
    }

    private Value sum(double amount) {
        return money(amount, money);
    }

    private static Value years(double years) {
        double rounded = new BigDecimal(years, new MathContext(2)).doubleValue();
        return years < 1 ? Sentence.of("under a year") : Sentence.of("{number} {year|years}", number(rounded));
    }
}
