package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.some;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.report.internal.figures.Outcome;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Words;
import org.plantscope.study.Year;

/** What a plan with flows does with the waste, and what that saves or costs against its yardstick. */
public final class Headline {
    /** Below this share, what is left out says more than what is treated. */
    private static final double LITTLE = 0.05;

    private final Outcome outcome;
    private final Money money;
    private final Yardstick yardstick;

    private Headline(Outcome outcome) {
        this.outcome = outcome;
        money = outcome.flows().money();
        yardstick = outcome.yardstick();
    }

    /** Without its subject: "treats all 900 t in 9 plants, and saves EUR 1.2m a year against doing nothing." */
    public static String of(Outcome outcome) {
        Headline headline = new Headline(outcome);
        return Stream.of(
                        headline.treats() + headline.costs() + ".",
                        String.join(" ", CashWords.of(outcome)),
                        headline.unpriced(),
                        uncompared(outcome))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** "has no room for 120 t", or with Years "has no room in 2035, when up to 120 t would have nowhere to go". */
    public static Optional<String> noRoom(Yardstick yardstick, List<DoingNothing> rows, Flows flows) {
        List<DoingNothing> full =
                rows.stream().filter(row -> row.unplaced() > 0).toList();
        if (full.isEmpty()) {
            return Optional.empty();
        }
        String most = Amounts.plain(
                full.stream().mapToDouble(DoingNothing::unplaced).max().orElseThrow(), flows.treated());
        List<Year> years = full.stream().flatMap(row -> row.year().stream()).toList();
        return Optional.of(
                years.isEmpty()
                        ? yardstick.subject() + " has no room for " + most + " of the waste"
                        : yardstick.subject() + " has no room in " + Amounts.years(years) + ", when "
                                + (years.size() > 1 ? "up to " : "") + most
                                + (years.stream().mapToInt(Year::length).sum() > 1 ? " a year" : "")
                                + " would have nowhere to go");
    }

    private String treats() {
        double waste = outcome.mean(Treatment::waste);
        double away = outcome.mean(treatment -> treatment.total(BuiltIn.WASTE_TO_OUTLETS));
        List<String> outlets = outcome.outlets().stream()
                .filter(taken -> taken.inAllYears() > 0)
                .map(taken -> taken.outlet().name())
                .toList();
        String all = outcome.isDated() ? "the waste of " + Amounts.yearsOf(outcome.stretches()) : waste(waste);
        if (outlets.isEmpty()) {
            return "treats all " + all + " in " + plants();
        }
        if (outcome.isDated()) {
            double share = outcome.shareToOutlets();
            return share < LITTLE
                    ? "treats all but " + Words.percent(share) + " of " + all + " in " + plants() + ", sends that to "
                            + some(outlets)
                    : "treats " + Phrases.share(1 - share) + " of " + all + " in " + plants() + ", sends the rest to "
                            + some(outlets);
        }
        return "treats " + waste(Math.max(0, waste - away)) + " in " + plants() + ", sends the other " + waste(away)
                + " (" + Phrases.share(outcome.shareToOutlets()) + ") to " + some(outlets);
    }

    private String plants() {
        IntSummaryStatistics open = outcome.stretches().stream()
                .mapToInt(stretch -> stretch.treatment().loads().size())
                .summaryStatistics();
        return (open.getMin() == open.getMax() ? "" : Words.exact(open.getMin()) + " to ")
                + Words.count(open.getMax(), "plant");
    }

    private String costs() {
        if (outcome.costs().isEmpty()) {
            return "";
        }
        if (outcome.saving().isEmpty()) {
            double cost = outcome.netCost();
            return ", and has a " + (cost < 0 ? "net income" : "Net cost") + " of " + money.roughly(Math.abs(cost))
                    + period(outcome.stretches()) + discounted(outcome.stretches());
        }
        double saving = outcome.saving().getAsDouble();
        List<YearOutcome> compared = outcome.compared();
        if (saving == 0) {
            return ", and costs the same as " + yardstick.name() + (outcome.isPartlyCompared() ? period(compared) : "");
        }
        String amount = money.roughly(Math.abs(saving)) + (money.currency().isEmpty() ? " in Net cost" : "");
        if (!outcome.isDated()) {
            return saving > 0
                    ? ", and saves " + amount + " a year against " + yardstick.name()
                    : ", and costs " + money.roughly(-saving) + " a year more than " + yardstick.name();
        }
        return (saving > 0
                        ? ", and saves " + amount + " against " + yardstick.name()
                        : ", and costs " + money.roughly(-saving) + " more than " + yardstick.name())
                + period(compared)
                + discounted(compared);
    }

    private String period(List<YearOutcome> stretches) {
        if (!outcome.isDated()) {
            return " a year";
        }
        int years = stretches.stream().mapToInt(YearOutcome::years).sum();
        if (years == 1) {
            return " in " + Amounts.yearsOf(stretches);
        }
        return " over "
                + (stretches.size() == outcome.stretches().size()
                        ? "those " + years + " years"
                        : Amounts.yearsOf(stretches));
    }

    private static String discounted(List<YearOutcome> stretches) {
        return stretches.stream().anyMatch(stretch -> stretch.discountedYears() < stretch.years())
                ? " (discounted)"
                : "";
    }

    private String unpriced() {
        if (outcome.costs().isEmpty()) {
            return "Nothing has a price, so it is not known what that costs or saves.";
        }
        return outcome.pricesThePlants()
                ? ""
                : "That leaves out what the plants cost to run and what they earn, as neither has a price.";
    }

    /** Why some years, or all, have no saving; usually empty. */
    public static String uncompared(Outcome outcome) {
        Yardstick yardstick = outcome.yardstick();
        List<DoingNothing> rows =
                outcome.stretches().stream().map(YearOutcome::comparison).toList();
        List<DoingNothing> unknown = rows.stream()
                .filter(row -> row.treatment().isEmpty() && row.unplaced() == 0)
                .toList();
        String when = Amounts.years(
                unknown.stream().flatMap(row -> row.year().stream()).toList());
        List<String> reasons = Account.present(
                noRoom(yardstick, rows, outcome.flows()),
                Optional.of("Time ran out before " + yardstick.name() + " was worked out"
                                + (when.isEmpty() ? "" : " for " + when))
                        .filter(any -> !unknown.isEmpty()));
        if (reasons.isEmpty()) {
            return "";
        }
        return String.join(". ", reasons)
                + (outcome.compared().isEmpty()
                        ? ", so there is no saving or cut to give."
                        : ", so savings and cuts leave that time out.");
    }

    private String waste(double amount) {
        Measure treated = outcome.flows().treated();
        return Amounts.plain(amount, treated) + (treated.unit().isEmpty() ? " of " + treated.name() : "");
    }
}
