package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.Cash;
import org.plantscope.report.internal.figures.EmptyPlants;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Money;

/** What the one plan costs and saves over all the futures. */
final class FutureMoneyWords {
    private final AcrossFutures across;
    private final FutureNames futures;
    private final Money money;
    private final Value yardstick;
    private final PlanOutcome any;

    FutureMoneyWords(AcrossFutures across) {
        this.across = across;
        futures = new FutureNames(across.study());
        any = across.likeliest();
        money = any.flows().money();
        yardstick = name(across.yardstick().name());
    }

    Sentence paragraph() {
        if (!across.isPriced()) {
            return Sentence.of("Nothing has a price, so it is not known what that costs or saves.");
        }
        List<Sentence> sentences = new ArrayList<>(List.of(cost()));
        across.meanOfAll(PlanOutcome::saving).ifPresent(mean -> sentences.add(saving(mean)));
        uncompared().ifPresent(sentences::add);
        (any.isDated() ? cash() : oneOffCosts()).ifPresent(sentences::add);
        stillToCharge().ifPresent(sentences::add);
        emptyPlants().ifPresent(sentences::add);
        if (across.outcomes().stream().noneMatch(PlanOutcome::pricesThePlants)) {
            sentences.add(Sentence.of(
                    "That leaves out what the plants cost to run and what they earn, as neither has a price."));
        }
        return Sentence.joined(sentences);
    }

    private Sentence cost() {
        PlanOutcome dearest = across.dearest();
        double mean = across.mean(PlanOutcome::netCost);
        Value period = name(new GoalWords(across.study())
                .period(any.result().scenario(), any.flows().measure(BuiltIn.NET_COST)));
        String template = mean >= 0
                ? "Its Net cost is {mean}{period} on average, and {worst} at worst, if {future}."
                : dearest.netCost() < 0
                        ? "It has a net income of {mean}{period} on average, and {worst} at worst, if {future}."
                        : "It has a net income of {mean}{period} on average, but a Net cost of {worst} at worst, if {future}.";
        return Sentence.of(
                template,
                size(mean),
                period,
                size(dearest.netCost()),
                futures.condition(AcrossFutures.nameOf(dearest)));
    }

    private Sentence saving(double mean) {
        if (across.outcomes().stream().allMatch(future -> future.saving().orElseThrow() == 0)) {
            return Sentence.of("It costs the same as {yardstick} in every future.", yardstick);
        }
        PlanOutcome worst = across.least(future -> future.saving().orElseThrow());
        double least = worst.saving().orElseThrow();
        Sentence future = futures.condition(AcrossFutures.nameOf(worst));
        Sentence average = Sentence.of(any.isDated() ? "{amount}" : "{amount} a year", size(mean));
        if (mean < 0) {
            return Sentence.of(
                    "It costs {mean} more than {yardstick} on average, and {most} more at worst, if {future}.",
                    average,
                    yardstick,
                    size(least),
                    future);
        }
        if (least == 0) {
            return Sentence.of(
                    "Against {yardstick} it saves {mean} on average, but nothing if {future}.",
                    yardstick,
                    average,
                    future);
        }
        return Sentence.of(
                least > 0
                        ? "Against {yardstick} it saves {mean} on average, and {least} at the least, if {future}."
                        : "Against {yardstick} it saves {mean} on average, but costs {most} more if {future}.",
                yardstick,
                average,
                size(least),
                future);
    }

    /** A saving that covers fewer years in some futures is the smaller there for that reason alone. */
    private Optional<Sentence> uncompared() {
        List<PlanOutcome> partly = across.outcomes().stream()
                .filter(future -> future.compared().size() < future.stretches().size())
                .toList();
        if (partly.isEmpty()) {
            return Optional.empty();
        }
        List<List<YearOutcome>> gaps = partly.stream()
                .map(future -> future.stretches().stream()
                        .filter(row -> row.yardstick().isEmpty())
                        .toList())
                .toList();
        List<String> years = gaps.stream().map(Amounts::yearsOf).distinct().toList();
        Sentence when = !any.isDated()
                ? Sentence.of("")
                : years.size() == 1 ? Sentence.of(" in {years}", name(years.get(0))) : Sentence.of(" in some years");
        Sentence where = partly.size() == across.outcomes().size()
                ? Sentence.of("in any future")
                : Sentence.of(
                        "if {futures}",
                        futures.condition(
                                partly.stream().map(AcrossFutures::nameOf).toList()));
        Sentence why = gaps.stream()
                        .flatMap(List::stream)
                        .allMatch(row -> row.comparison().unplaced() > 0)
                ? Sentence.of(
                        "{yardstick} has no room for the waste{when} {where}",
                        name(across.yardstick().subject()),
                        when,
                        where)
                : Sentence.of(
                        "{yardstick} has no room, or was not worked out in time,{when} {where}",
                        name(across.yardstick().subject()),
                        when,
                        where);
        if (across.meanOfAll(PlanOutcome::saving).isPresent()) {
            return Optional.of(Sentence.of("{why}, so the savings leave that time out.", why));
        }
        return Optional.of(across.outcomes().stream().flatMapToDouble(future -> future.saving().stream()).min().stream()
                .mapToObj(least -> Sentence.of(
                        least >= 0
                                ? "{why}, so there is no average saving. In the other futures it saves {least} at the least."
                                : "{why}, so there is no average saving. In the other futures it costs up to {most} more.",
                        why,
                        size(least)))
                .findAny()
                .orElse(Sentence.of("{why}, so there is no saving to give.", why)));
    }

    private Optional<Sentence> cash() {
        if (across.outcomes().stream().map(Cash::new).noneMatch(Cash::hasOneOffCosts)) {
            return Optional.of(Sentence.of("The figures are the same in cash."));
        }
        OptionalDouble saving = across.meanOfAll(future -> new Cash(future).saving());
        if (saving.isEmpty()) {
            double total = across.mean(future -> new Cash(future).total());
            return Optional.of(Sentence.of(
                    total < 0 ? "In cash, it earns {mean} on average." : "In cash, it costs {mean} on average.",
                    size(total)));
        }
        double mean = saving.getAsDouble();
        double least = new Cash(across.least(future -> new Cash(future).saving().orElseThrow()))
                .saving()
                .orElseThrow();
        Sentence inCash = Sentence.of(
                mean < 0
                        ? "In cash, with one-off costs paid in full, it costs {mean} more on average, and {most} more at worst."
                        : least < 0
                                ? "In cash, with one-off costs paid in full, it saves {mean} on average, but costs {most} more at worst."
                                : "In cash, with one-off costs paid in full, it saves {mean} on average, and {least} at the least.",
                size(mean),
                size(least));
        double leftOut = most(future -> new Cash(future).notCompared());
        return Optional.of(
                leftOut == 0
                        ? inCash
                        : Sentence.of(
                                "{cash} That leaves out up to {amount} of one-off costs in the years not compared.",
                                inCash,
                                size(leftOut)));
    }

    /** Without Years every future has the same steps, though its prices for them may differ. */
    private Optional<Sentence> oneOffCosts() {
        double own = across.mean(future -> new Cash(future).total());
        double theirs = most(future -> new Cash(future).yardsticksOneOffCosts());
        if (own <= 0 && theirs == 0) {
            return Optional.empty();
        }
        Sentence needs = theirs == 0
                ? Sentence.of("It needs {amount} in cash for one-off costs", size(own))
                : Sentence.of(
                        "It needs {amount} in cash for one-off costs, against {amount} for {yardstick}",
                        size(own),
                        size(theirs),
                        yardstick);
        if (own <= theirs || across.meanOfAll(PlanOutcome::saving).isEmpty()) {
            return Optional.of(Sentence.of("{needs}.", needs));
        }
        List<String> never = across.outcomes().stream()
                .filter(future -> new Cash(future).yearsToRepay().isEmpty())
                .map(AcrossFutures::nameOf)
                .toList();
        if (!never.isEmpty()) {
            return Optional.of(
                    Sentence.of("{needs}, and never repays that if {futures}.", needs, futures.condition(never)));
        }
        long years =
                (long) Math.ceil(most(future -> new Cash(future).yearsToRepay().orElseThrow()));
        return Optional.of(Sentence.of(
                theirs == 0
                        ? "{needs}, and repays that within {years} in every future."
                        : "{needs}, and repays the difference within {years} in every future.",
                needs,
                count(years, "year")));
    }

    private Optional<Sentence> stillToCharge() {
        double mean = across.mean(future -> new Cash(future).stillToCharge());
        return any.last()
                .year()
                .filter(last -> mean > 0)
                .map(last -> Sentence.of(
                        "After {year}, {amount} is still to be charged on average.", year(last.last()), size(mean)));
    }

    private Optional<Sentence> emptyPlants() {
        double cost = across.mean(future -> EmptyPlants.of(future).cost());
        double saving = across.meanOfAll(PlanOutcome::saving).orElse(0);
        if (cost <= 0 || saving <= 0) {
            return Optional.empty();
        }
        List<String> plants = across.outcomes().stream()
                .flatMap(future -> EmptyPlants.of(future).plants().stream())
                .distinct()
                .sorted()
                .toList();
        return Optional.of(Sentence.of(
                cost < saving
                        ? "Of the average saving, {amount} is the cost of plants that {yardstick} keeps open but leaves empty: {plants}."
                        : "The whole average saving rests on the {amount} that {yardstick} spends on plants which it leaves empty: {plants}.",
                size(cost),
                yardstick,
                names(plants, Phrases.MOST_NAMES)));
    }

    private double most(ToDoubleFunction<PlanOutcome> figure) {
        return across.outcomes().stream().mapToDouble(figure).max().orElseThrow();
    }

    private Value size(double amount) {
        return money(Math.abs(amount), money);
    }
}
