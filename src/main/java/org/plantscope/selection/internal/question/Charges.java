package org.plantscope.selection.internal.question;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Life;
import org.plantscope.study.Money;
import org.plantscope.study.Plant;
import org.plantscope.study.Price;
import org.plantscope.study.Upgrade;

/** Spreads one-off costs over the rows of a study: each is charged for its write-off years, and never after. */
public final class Charges {
    /**
     * A cost that is paid at the start of a row.
     *
     * @param name of the price; empty for an upgrade
     * @param years over which it is written off
     */
    public record OneOff(Treatment.CostLine.Kind kind, String name, double cost, double years, Epoch paid) {}

    private final Question question;
    private final Money money;
    private final List<Price> building;
    private final List<Price> closing;

    public Charges(Question question) {
        this.question = question;
        money = question.flows().money();
        building = question.cases.get(0).prices(Price.Kind.BUILDING);
        closing = question.cases.get(0).prices(Price.Kind.CLOSING);
    }

    public List<OneOff> building(Plant plant, Epoch paid) {
        return plant.exists()
                ? List.of()
                : priced(
                        Treatment.CostLine.Kind.BUILDING,
                        building,
                        plant,
                        question.flows().lifeOf(plant),
                        paid);
    }

    public List<OneOff> closing(Plant plant, Epoch paid) {
        return priced(Treatment.CostLine.Kind.CLOSING, closing, plant, Life.ENDLESS, paid);
    }

    public OneOff upgrading(Plant plant, Upgrade upgrade, Epoch paid) {
        Life life = question.flows().lifeOf(plant).after(upgrade);
        return new OneOff(
                Treatment.CostLine.Kind.UPGRADES, "", upgrade.cost(), years(upgrade.writeOffYears(), life, paid), paid);
    }

    /** All that a plant pays for once in this course. */
    public List<OneOff> of(Plant plant, Course course) {
        List<OneOff> costs = new ArrayList<>();
        if (course.opens() != Course.NEVER) {
            costs.addAll(building(plant, question.epochs.get(course.opens())));
        }
        course.upgrade().ifPresent(work -> costs.add(upgrading(plant, work, question.epochs.get(course.upgraded()))));
        if (course.closes() != Course.NEVER) {
            costs.addAll(closing(plant, question.epochs.get(course.closes())));
        }
        return costs;
    }

    /** A year's charge in the row. Where the charges end within it, the mean of its years by their discount factors. */
    public double in(Epoch row, OneOff oneOff) {
        int from = yearsBetween(oneOff.paid, row);
        if (from < 0 || from >= oneOff.years) {
            return 0;
        }
        double yearly = oneOff.cost * money.yearlyCharge(oneOff.years);
        return from + row.length() <= oneOff.years ? yearly : yearly * worth(oneOff.years - from) / worth(row.length());
    }

    /** The same, with whatever a closed plant's upgrade would leave to the years after the study in the last row. */
    public double in(Epoch row, OneOff oneOff, Course course) {
        boolean isLast = row.index() == question.lastEpoch().index();
        return in(row, oneOff) + (isLast && isBroughtForward(oneOff, course) ? afterTheStudy(oneOff) : 0);
    }

    /** The charges that fall after the last row, discounted to it; none without Years. */
    public double afterTheStudy(OneOff oneOff) {
        Epoch last = question.lastEpoch();
        double left = oneOff.years - yearsBetween(oneOff.paid, last) - last.length();
        return question.isDated() && left > 0
                ? oneOff.cost
                        * money.yearlyCharge(oneOff.years)
                        * worth(left)
                        * money.discount(last.length())
                        / worth(last.length())
                : 0;
    }

    /** The charges that no row bears, discounted to the study's first year. */
    public double stillToCharge(OneOff oneOff, Course course) {
        return isBroughtForward(oneOff, course)
                ? 0
                : afterTheStudy(oneOff) * question.lastEpoch().discountedYears();
    }

    /** Otherwise a refit followed by demolition would hide most of its cost. */
    private static boolean isBroughtForward(OneOff oneOff, Course course) {
        return oneOff.kind == Treatment.CostLine.Kind.UPGRADES && course.closes() != Course.NEVER;
    }

    private List<OneOff> priced(Treatment.CostLine.Kind kind, List<Price> prices, Plant plant, Life life, Epoch paid) {
        return prices.stream()
                .map(price -> new OneOff(
                        kind,
                        price.name(),
                        price.perUnit() * plant.value(price.measure()),
                        years(price.writeOffYears(), life, paid),
                        paid))
                .toList();
    }

    /** Work is written off within the life that the plant has left. */
    private double years(OptionalDouble own, Life life, Epoch paid) {
        double years = own.orElse(money.writeOffYears());
        return paid.firstYear().isPresent() && life.lastYear().isPresent()
                ? Math.min(
                        years,
                        Math.max(
                                1, life.lastYear().getAsInt() - paid.firstYear().getAsInt() + 1))
                : years;
    }

    /** One unit a year for so many years, discounted to the first. The years need not be whole. */
    private double worth(double years) {
        return (1 + money.discountRate()) / money.yearlyCharge(years);
    }

    private static int yearsBetween(Epoch earlier, Epoch later) {
        return later.firstYear().orElse(0) - earlier.firstYear().orElse(0);
    }
}
