package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.BusinessCase;
import org.plantscope.selection.Step;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Upgrade;
import org.plantscope.study.Words;

/** The business case for an upgrade or a build, in sentences. */
public final class CaseWords {
    public static final String BASIS = "Savings and changes are for an average year, from the work until the plant"
            + " closes or the study ends. Payback is not discounted. A cost for each unit avoided is the yearly charge for the work less its"
            + " saving, and lays all of that on the one emission.";

    /** Less than this share of a plant's figure is the solver's rounding. */
    private static final double NOISE = 1e-6;

    private final Study study;
    private final Totals totals;
    private final Money money;

    public CaseWords(Study study, Totals totals) {
        this.study = study;
        this.totals = totals;
        money = study.flows().orElseThrow().money();
    }

    /** The upgrade's name, or "New plant". */
    public static String work(BusinessCase business) {
        return business.step().upgrade().map(Upgrade::name).orElse("New plant");
    }

    /** The emissions of which the work avoids some. */
    public List<Measure> avoided(BusinessCase business) {
        return study.measures(Role.EMISSION).stream()
                .filter(emission -> change(business, emission) < 0 && !totals.isRate(emission))
                .toList();
    }

    public Sentence of(BusinessCase business) {
        Sentence start = price(business).then(extension(business.step()));
        if (business.effect().isEmpty()) {
            return start.then(Sentence.of(
                    business.neededForRoom()
                            ? "Without it, the plan's other plants and outlets have no room for the waste, so there is no payback to give."
                            : "Time ran out before it was known what it brings."));
        }
        double saving = business.effect().get().saving();
        Sentence running = saving == 0
                ? Sentence.of("it saves nothing")
                : Sentence.of(
                        saving > 0 ? "it saves {sum}" : "it costs {sum} more to run", money(Math.abs(saving), money));
        List<Sentence> clauses = Account.present(
                moved(business, "it cuts {measures}", -1),
                moved(business, "it raises {measures}", 1),
                Optional.of(running));
        String template = business.atSameLoads()
                ? "Each year, at the same load, {effects}."
                : "Each year, against the plan without it, {effects}.";
        return start.then(Sentence.of(template, Sentence.joined("; ", clauses)))
                .then(business.cost() == 0 ? Optional.empty() : Optional.of(payback(business)))
                .then(perUnit(business));
    }

    private Sentence price(BusinessCase business) {
        Step step = business.step();
        Sentence work = step.upgrade()
                .map(upgrade -> Sentence.of("{upgrade} at {plant}", name(upgrade.name()), name(step.plant())))
                .orElse(Sentence.of("Building {plant}", name(step.plant())));
        Sentence dated = StepWords.dated(work, step);
        return business.cost() == 0
                ? Sentence.of("{work} has no price.", dated)
                : Sentence.of("{work} costs {sum}.", dated, money(business.cost(), money));
    }

    private Optional<Sentence> extension(Step step) {
        return step.upgrade().stream()
                .filter(upgrade -> step.year().isPresent())
                .flatMapToInt(upgrade -> upgrade.lastYear().stream())
                .mapToObj(year -> Sentence.of("The plant can then run until {year}.", year(year)))
                .findAny();
    }

    private Sentence payback(BusinessCase business) {
        if (business.loss().isPresent()) {
            return Sentence.of(
                    "It does not pay back: when the plant closes, {years} later, the loss is {sum}.",
                    count(business.yearsLeft().orElseThrow(), "year"),
                    money(business.loss().getAsDouble(), money));
        }
        if (business.paybackYears().isEmpty()) {
            return Sentence.of("It does not pay back.");
        }
        double years = business.paybackYears().getAsDouble();
        double writeOff = business.writeOff().map(BusinessCase.WriteOff::years).orElse(money.writeOffYears());
        if (years > writeOff && business.yearsLeft().isEmpty()) {
            return Sentence.of("It does not pay back within the {number} years of its write-off.", number(writeOff));
        }
        return years < 1
                ? Sentence.of("It pays back within a year.")
                : Sentence.of("It pays back in {number} years.", name(Words.number(Math.round(10 * years) / 10.0)));
    }

    private Optional<Sentence> perUnit(BusinessCase business) {
        List<Sentence> prices = new ArrayList<>();
        for (Measure emission : avoided(business)) {
            business.costPerUnitAvoided(emission, money).stream()
                    .filter(price -> price > 0)
                    .forEach(price -> prices.add(Sentence.of(
                            "avoiding {emission} this way costs {sum} {a unit}",
                            name(emission.name()),
                            money(price, money),
                            name(Amounts.each(emission)))));
        }
        return prices.isEmpty() ? Optional.empty() : Optional.of(StepWords.inARow(prices));
    }

    private Optional<Sentence> moved(BusinessCase business, String template, int direction) {
        List<Sentence> moves = study.measures().stream()
                .filter(measure -> !totals.isWasteTreated(measure) && direction * change(business, measure) > 0)
                // A sum of rates means nothing, unless one plant alone has changed.
                .filter(measure -> business.atSameLoads() || !totals.isRate(measure))
                .sorted(Comparator.comparing(measure -> measure.role() != Role.EMISSION))
                .map(measure -> Phrases.by(
                        measure.name(), new Amounts(study).value(Math.abs(change(business, measure)), measure)))
                .toList();
        return Sentence.when(!moves.isEmpty(), template, Sentence.listed(moves, TableChart.MOST_SERIES));
    }

    private double change(BusinessCase business, Measure measure) {
        double change = business.effect()
                .map(effect -> effect.changes().getOrDefault(measure.name(), 0.0))
                .orElse(0.0);
        return Math.abs(change)
                        > NOISE
                                * Math.abs(totals.today(measure).orElse(0))
                                / study.plants().size()
                ? change
                : 0;
    }
}
