package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plantscope.selection.Step;
import org.plantscope.selection.TradeOff;
import org.plantscope.study.Aim;
import org.plantscope.study.Measure;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** The trade-off in words: what changes from each point to the next, and the price of that step. */
public final class CurveWords {
    private final Study study;
    private final TradeOff curve;
    private final Amounts amounts;

    /** Prices are in money where either measure is, whichever was named first. */
    private final boolean paysInSecond;

    public CurveWords(Study study, TradeOff curve) {
        this.study = study;
        this.curve = curve;
        amounts = new Amounts(study);
        paysInSecond = amounts.isMoney(curve.second()) && !amounts.isMoney(curve.first());
    }

    public Account account() {
        List<TradeOff.Point> points = curve.points();
        List<String> cautions = new ArrayList<>();
        if (!curve.complete()) {
            cautions.add("Time ran out, so plans may be missing, and those not proven may be beaten. "
                    + PlanWords.RAISE_TIME_LIMIT);
        }
        if (study.flows().isEmpty() && !points.isEmpty()) {
            cautions.add("A closed plant's waste is not placed, so a plan with fewer plants also treats less. "
                    + UnplacedWords.remedy(study));
        }
        return new Account(List.of(overview()), cautions, points.isEmpty() ? List.of() : List.of(basis()));
    }

    /** From the point before; for the first, from today's fleet. */
    public String changes(int point) {
        List<Step> steps = StepWords.steps(study, curve.points().get(point).plan());
        if (point > 0) {
            return StepWords.between(
                    StepWords.steps(study, curve.points().get(point - 1).plan()), steps);
        }
        return steps.isEmpty() ? "No changes." : StepWords.between(List.of(), steps);
    }

    /** Of the step from the point before, in the {@link #priceUnit}; empty for the first. */
    public OptionalDouble price(int point) {
        if (point == 0) {
            return OptionalDouble.empty();
        }
        double price = paysInSecond ? gained(point) / lost(point) : lost(point) / gained(point);
        return Double.isFinite(price) ? OptionalDouble.of(price) : OptionalDouble.empty();
    }

    /** "EUR a tonne of NOx". */
    public String priceUnit() {
        Measure paid = paid();
        return (amounts.isMoney(paid) && !paid.unit().isEmpty() ? paid.unit() : Phrases.labelled(paid)) + " "
                + Amounts.each(bought()) + " of " + bought().name();
    }

    /** "Cutting the next 200 t of NOx costs EUR 820,000 a year: EUR 4,100 a tonne." */
    public String step(int point) {
        if (point == 0) {
            return "The " + aim(curve.first()).label() + " " + curve.first().name()
                    + (curve.points().get(0).proven() ? " that the rules allow." : " found in the time.");
        }
        Measure first = curve.first();
        String gain = (aim(curve.second()) == Aim.LEAST ? "Cutting the next " : "Gaining the next ")
                + amounts.named(gained(point), curve.second());
        String loss = aim(first) == Aim.LEAST
                ? " adds " + amounts.of(lost(point), first) + " to " + first.name()
                : " loses " + amounts.named(lost(point), first);
        return gain
                + price(point).stream()
                        .mapToObj(price -> paysInSecond
                                ? loss + ": " + amounts.of(price, paid()) + " " + Amounts.each(bought())
                                : " costs " + amounts.of(price, paid()) + " " + Amounts.each(bought()) + ": it" + loss)
                        .findAny()
                        .orElse(loss)
                + ".";
    }

    private String overview() {
        List<TradeOff.Point> points = curve.points();
        String between = curve.first().name() + " and " + curve.second().name();
        if (points.isEmpty()) {
            return "There is no trade-off between " + between + " to show: "
                    + (curve.complete() ? "no plan meets the first scenario's rules." : "time ran out first.");
        }
        if (points.size() == 1) {
            return curve.complete()
                    ? "There is nothing to trade between " + between + ": one plan is best on both."
                    : "Only one plan was found for the trade-off between " + between + ".";
        }
        TradeOff.Values from = points.get(0).values();
        TradeOff.Values to = points.get(points.size() - 1).values();
        DoubleSummaryStatistics prices = IntStream.range(1, points.size())
                .mapToObj(this::price)
                .flatMapToDouble(OptionalDouble::stream)
                .summaryStatistics();
        String range = prices.getCount() == 0
                ? ""
                : (prices.getCount() == 1
                                ? " That is "
                                : " The steps are priced from " + amounts.of(prices.getMin(), paid()) + " to ")
                        + amounts.of(prices.getMax(), paid()) + " " + Amounts.each(bought()) + " of " + bought().name()
                        + ".";
        return "Taking " + curve.second().name() + move(from.second(), to.second(), curve.second()) + " takes "
                + curve.first().name() + move(from.first(), to.first(), curve.first()) + "." + range;
    }

    private String move(double from, double to, Measure measure) {
        boolean alike = amounts.of(from, measure).equals(amounts.of(to, measure));
        return " from " + (alike ? amounts.exactly(from, measure) : amounts.of(from, measure)) + " to "
                + (alike ? amounts.exactly(to, measure) : amounts.of(to, measure));
    }

    private String basis() {
        Optional<Scenario> first = study.scenarios().stream().findFirst();
        List<Year> years = first.map(Scenario::years).orElse(List.of());
        return first.map(scenario -> "Each plan on the curve meets the rules of " + quoted(scenario.name())
                                + " and sets its goals aside. ")
                        .orElse("")
                + (curve.complete() ? "No other such plan beats it on both measures. " : "")
                + (years.isEmpty()
                        ? "Figures are totals for one year."
                        : "Figures are added up over " + Amounts.years(years) + "; Net cost alone is discounted.")
                + (curve.scenarios().size() > 1
                        ? " Another scenario may lie beyond the curve, since its rules, waste or prices differ."
                        : "");
    }

    private Measure paid() {
        return paysInSecond ? curve.second() : curve.first();
    }

    private Measure bought() {
        return paysInSecond ? curve.first() : curve.second();
    }

    private double lost(int point) {
        return Math.abs(values(point).first() - values(point - 1).first());
    }

    private double gained(int point) {
        return Math.abs(values(point).second() - values(point - 1).second());
    }

    private TradeOff.Values values(int point) {
        return curve.points().get(point).values();
    }

    private Aim aim(Measure measure) {
        return TradeOff.aimFor(measure, study);
    }
}
