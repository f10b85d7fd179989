package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plantscope.report.internal.document.Chart;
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

    public String of(BusinessCase business) {
        Step step = business.step();
        String start = step.upgrade().map(upgrade -> upgrade.name() + " at ").orElse("Building ") + step.plant()
                + (step.year().isPresent() ? " in " + step.year().getAsInt() : "")
                + (business.cost() == 0 ? " has no price" : " costs " + money.roughly(business.cost())) + "."
                + extension(step);
        if (business.effect().isEmpty()) {
            return start
                    + (business.neededForRoom()
                            ? " Without it, the plan's other plants and outlets have no room for the waste, so there is"
                                    + " no payback to give."
                            : " Time ran out before it was known what it brings.");
        }
        double saving = business.effect().get().saving();
        List<String> clauses =
                new ArrayList<>(Account.present(moved(business, "cuts ", -1), moved(business, "raises ", 1)));
        clauses.add(
                saving == 0
                        ? "saves nothing"
                        : (saving > 0 ? "saves " : "costs ")
                                + money.roughly(Math.abs(saving))
                                + (saving > 0 ? "" : " more to run"));
        return start
                + (business.atSameLoads()
                        ? " Each year, at the same load, it "
                        : " Each year, against the plan without it, it ")
                + String.join("; it ", clauses) + "." + payback(business) + perUnit(business);
    }

    private String extension(Step step) {
        return step.upgrade().stream()
                .filter(upgrade -> step.year().isPresent())
                .flatMapToInt(upgrade -> upgrade.lastYear().stream())
                .mapToObj(year -> " The plant can then run until " + year + ".")
                .findAny()
                .orElse("");
    }

    private String payback(BusinessCase business) {
        if (business.cost() == 0) {
            return "";
        }
        if (business.loss().isPresent()) {
            return " It does not pay back: when the plant closes, "
                    + Words.count(business.yearsLeft().orElseThrow(), "year") + " later, the loss is "
                    + money.roughly(business.loss().getAsDouble()) + ".";
        }
        if (business.paybackYears().isEmpty()) {
            return " It does not pay back.";
        }
        double years = business.paybackYears().getAsDouble();
        double writeOff = business.writeOff().map(BusinessCase.WriteOff::years).orElse(money.writeOffYears());
        if (years > writeOff && business.yearsLeft().isEmpty()) {
            return " It does not pay back within the " + Words.exact(writeOff) + " years of its write-off.";
        }
        return years < 1
                ? " It pays back within a year."
                : " It pays back in " + Words.number(Math.round(10 * years) / 10.0) + " years.";
    }

    private String perUnit(BusinessCase business) {
        List<String> prices = new ArrayList<>();
        for (Measure emission : avoided(business)) {
            business.costPerUnitAvoided(emission, money).stream()
                    .filter(price -> price > 0)
                    .forEach(price -> prices.add(emission.name() + " this way costs " + money.roughly(price) + " "
                            + Amounts.each(emission)));
        }
        return prices.isEmpty() ? "" : " Avoiding " + String.join("; avoiding ", prices) + ".";
    }

    private Optional<String> moved(BusinessCase business, String verb, int direction) {
        List<String> moves = study.measures().stream()
                .filter(measure -> !totals.isWasteTreated(measure) && direction * change(business, measure) > 0)
                // A sum of rates means nothing, unless one plant alone has changed.
                .filter(measure -> business.atSameLoads() || !totals.isRate(measure))
                .sorted(Comparator.comparing(measure -> measure.role() != Role.EMISSION))
                .map(measure ->
                        measure.name() + " by " + new Amounts(study).of(Math.abs(change(business, measure)), measure))
                .toList();
        return moves.isEmpty() ? Optional.empty() : Optional.of(verb + Words.list(moves, Chart.MOST_SERIES));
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
