package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;

import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.selection.DoingNothing;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Year;

/** What a plan with flows does with the waste, and what that saves or costs against its yardstick. */
public final class Headline {
    /** Below this share, what is left out says more than what is treated. */
    private static final double LITTLE = 0.05;

    private final PlanOutcome outcome;
    private final Money money;
    private final Value yardstick;

    private Headline(PlanOutcome outcome) {
        this.outcome = outcome;
        money = outcome.flows().money();
        yardstick = nameOf(outcome.yardstick());
    }

    /** Without its subject: "treats all 900 t in 9 plants, and saves EUR 1.2m a year against doing nothing." */
    public static Sentence of(PlanOutcome outcome) {
        Headline headline = new Headline(outcome);
        Sentence first = outcome.costs().isEmpty()
                ? Sentence.of("{treats}.", headline.treats())
                : Sentence.of("{treats}, and {costs}.", headline.treats(), headline.costs());
        return Sentence.joined(Account.joined(
                List.of(first), CashWords.of(outcome), Account.present(headline.unpriced(), uncompared(outcome))));
    }

    /** "Doing nothing has no room for 120 t of the waste", or with Years when that is. */
    static Optional<Sentence> noRoom(Yardstick yardstick, List<DoingNothing> rows, Flows flows) {
        List<DoingNothing> full =
                rows.stream().filter(row -> row.unplaced() > 0).toList();
        if (full.isEmpty()) {
            return Optional.empty();
        }
        Value subject = name(yardstick.subject());
        Value most =
                amount(full.stream().mapToDouble(DoingNothing::unplaced).max().orElseThrow(), flows.treated());
        List<Year> years = full.stream().flatMap(row -> row.year().stream()).toList();
        if (years.isEmpty()) {
            return Optional.of(Sentence.of("{yardstick} has no room for {amount} of the waste", subject, most));
        }
        String template = years.size() > 1
                ? "{yardstick} has no room in {years}, when up to {amount} a year would have nowhere to go"
                : years.get(0).length() > 1
                        ? "{yardstick} has no room in {years}, when {amount} a year would have nowhere to go"
                        : "{yardstick} has no room in {year}, when {amount} would have nowhere to go";
        return Optional.of(Sentence.of(template, subject, name(Amounts.years(years)), most));
    }

    private Sentence treats() {
        double waste = outcome.mean(Treatment::waste);
        double away = outcome.mean(treatment -> treatment.total(BuiltIn.WASTE_TO_OUTLETS));
        double sent = outcome.shareToOutlets();
        List<String> outlets = outcome.outlets().stream()
                .filter(taken -> taken.inAllYears() > 0)
                .map(taken -> taken.outlet().name())
                .toList();
        Value plants = Phrases.plants(outcome.stretches().stream()
                .mapToInt(stretch -> stretch.treatment().loads().size())
                .summaryStatistics());
        if (!outcome.isDated()) {
            return outlets.isEmpty()
                    ? Sentence.of("treats all {waste} in {plants}", waste(waste), plants)
                    : Sentence.of(
                            "treats {waste} in {plants}, sends the other {waste} ({share}) to {outlets}",
                            waste(Math.max(0, waste - away)),
                            plants,
                            waste(away),
                            share(sent),
                            few(outlets));
        }
        Value years = Amounts.during(outcome.stretches());
        if (outlets.isEmpty()) {
            return Sentence.of("treats all the waste of {years} in {plants}", years, plants);
        }
        return sent < LITTLE
                ? Sentence.of(
                        "treats all but {share} of the waste of {years} in {plants}, sends that to {outlets}",
                        share(sent),
                        years,
                        plants,
                        few(outlets))
                : Sentence.of(
                        "treats {share} of the waste of {years} in {plants}, sends the rest to {outlets}",
                        share(1 - sent),
                        years,
                        plants,
                        few(outlets));
    }

    private Sentence costs() {
        if (outcome.saving().isEmpty()) {
            return Sentence.of(
                    outcome.netCost() < 0 ? "has a net income of {sum} {period}" : "has a Net cost of {sum} {period}",
                    money(Math.abs(outcome.netCost()), money),
                    discounted(outcome.stretches()));
        }
        double saving = outcome.saving().getAsDouble();
        if (saving == 0) {
            return outcome.isPartlyCompared()
                    ? Sentence.of("costs the same as {yardstick} {period}", yardstick, period(outcome.compared()))
                    : Sentence.of("costs the same as {yardstick}", yardstick);
        }
        Value sum = money(Math.abs(saving), money);
        if (saving > 0 && money.currency().isEmpty()) {
            sum = Sentence.of("{sum} in Net cost", sum);
        }
        if (!outcome.isDated()) {
            return Sentence.of(
                    saving > 0 ? "saves {sum} a year against {yardstick}" : "costs {sum} a year more than {yardstick}",
                    sum,
                    yardstick);
        }
        return Sentence.of(
                saving > 0 ? "saves {sum} against {yardstick} {period}" : "costs {sum} more than {yardstick} {period}",
                sum,
                yardstick,
                discounted(outcome.compared()));
    }

    private Sentence period(List<YearOutcome> stretches) {
        if (!outcome.isDated()) {
            return Sentence.of("a year");
        }
        int years = stretches.stream().mapToInt(YearOutcome::years).sum();
        return years > 1 && stretches.size() == outcome.stretches().size()
                ? Sentence.of("over those {count} years", count(years))
                : Sentence.of(agreeing(years, "in {year}", "over {years}"), Amounts.during(stretches));
    }

    private Sentence discounted(List<YearOutcome> stretches) {
        return stretches.stream().anyMatch(stretch -> stretch.discountedYears() < stretch.years())
                ? Sentence.of("{period} (discounted)", period(stretches))
                : period(stretches);
    }

    private Optional<Sentence> unpriced() {
        if (outcome.costs().isEmpty()) {
            return Optional.of(Sentence.of("Nothing has a price, so it is not known what that costs or saves."));
        }
        return Optional.of(Sentence.of(
                        "That leaves out what the plants cost to run and what they earn, as neither has a price."))
                .filter(any -> !outcome.pricesThePlants());
    }

    /** Why some years, or all, have no saving; usually empty. */
    public static Optional<Sentence> uncompared(PlanOutcome outcome) {
        List<DoingNothing> rows =
                outcome.stretches().stream().map(YearOutcome::comparison).toList();
        List<Sentence> reasons = Account.present(noRoom(outcome.yardstick(), rows, outcome.flows()), timedOut(outcome));
        String template = outcome.compared().isEmpty()
                ? "{reason}, so there is no saving or cut to give."
                : "{reason}, so savings and cuts leave that time out.";
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(Sentence.of(template, Sentence.joined(". ", reasons)));
    }

    private static Optional<Sentence> timedOut(PlanOutcome outcome) {
        List<YearOutcome> unknown = outcome.stretches().stream()
                .filter(row -> row.comparison().treatment().isEmpty()
                        && row.comparison().unplaced() == 0)
                .toList();
        Value yardstick = nameOf(outcome.yardstick());
        Sentence reason = outcome.isDated()
                ? Sentence.of(
                        "Time ran out before {yardstick} was worked out for {years}",
                        yardstick,
                        Amounts.during(unknown))
                : Sentence.of("Time ran out before {yardstick} was worked out", yardstick);
        return Optional.of(reason).filter(any -> !unknown.isEmpty());
    }

    private Value waste(double quantity) {
        Measure treated = outcome.flows().treated();
        Value amount = amount(quantity, treated);
        return treated.unit().isEmpty() ? Sentence.of("{amount} of {measure}", amount, name(treated.name())) : amount;
    }
}
