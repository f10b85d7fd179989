package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.selection.Plan;
import org.plantscope.selection.Step;
import org.plantscope.selection.TradeOff;
import org.plantscope.selection.Treatment;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Outlet;
import org.plantscope.study.Role;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** The trade-off in words: what changes from each point to the next, and the price of that step. */
public final class CurveWords {
    /** Less than this share of the waste is the solver's rounding. */
    private static final double NOISE = 1e-5;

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
        List<Sentence> cautions = new ArrayList<>();
        if (!curve.complete()) {
            cautions.add(Sentence.of("Time ran out, so plans may be missing, and those not proven may be beaten.")
                    .then(PlanWords.RAISE_TIME_LIMIT));
        }
        if (study.flows().isEmpty() && !points.isEmpty()) {
            cautions.add(
                    Sentence.of("A closed plant's waste is not placed, so a plan with fewer plants also treats less.")
                            .then(UnplacedWords.remedy(study)));
        }
        uncounted().map(Sentence::plain).ifPresent(cautions::add);
        return new Account(
                List.of(Sentence.plain(overview())),
                cautions,
                points.isEmpty() ? List.of() : List.of(Sentence.plain(basis())));
    }

    /** From the point before; for the first, from today's fleet. */
    public String changes(int point) {
        List<Step> steps = StepWords.steps(study.plants(), plan(point));
        String words = point > 0
                ? StepWords.between(StepWords.steps(study.plants(), plan(point - 1)), steps)
                : steps.isEmpty() ? "No changes." : StepWords.between(List.of(), steps);
        return words + study.flows().map(flows -> sentAway(point, flows)).orElse("");
    }

    private String sentAway(int point, Flows flows) {
        ToDoubleFunction<Treatment> away = treatment -> treatment.total(BuiltIn.WASTE_TO_OUTLETS);
        double more = overTheYears(plan(point), away) - (point == 0 ? 0 : overTheYears(plan(point - 1), away));
        if (Math.abs(more) <= NOISE * overTheYears(plan(point), Treatment::waste)) {
            return "";
        }
        return " Sends " + Amounts.plain(Math.abs(more), flows.treated())
                + (point == 0 ? "" : more > 0 ? " more" : " less") + " to outlets.";
    }

    /** Sending waste away cuts an emission for nothing where the outlet has no figure for it. */
    private Optional<String> uncounted() {
        List<Outlet> used = curve.points().stream()
                .flatMap(point -> point.plan().rows().stream())
                .flatMap(row -> row.treatment().stream())
                .flatMap(treatment -> treatment.outlets().stream())
                .filter(disposal -> disposal.quantity() > 0)
                .map(Treatment.Disposal::outlet)
                .distinct()
                .toList();
        List<String> names = Stream.of(curve.first(), curve.second())
                .filter(measure -> measure.role() == Role.EMISSION)
                .map(Measure::name)
                .filter(name ->
                        used.stream().anyMatch(outlet -> !outlet.perUnit().containsKey(name)))
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Some plans on the curve send waste to an outlet that has no figure for "
                        + Phrases.anyOf(names) + ", so part of a cut may only be moved elsewhere.");
    }

    private static double overTheYears(Plan plan, ToDoubleFunction<Treatment> figure) {
        return plan.years().isEmpty()
                ? figure.applyAsDouble(plan.treatment().orElseThrow())
                : plan.years().stream()
                        .mapToDouble(row -> row.year().length() * overTheYears(row.plan(), figure))
                        .sum();
    }

    private Plan plan(int point) {
        return curve.points().get(point).plan();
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

        return "Taking " + curve.second().name() + move(from.second(), to.second(), curve.second()) + " takes "
                + curve.first().name() + move(from.first(), to.first(), curve.first()) + "." + range(prices);
    }

    private String range(DoubleSummaryStatistics prices) {
        if (prices.getCount() == 0) {
            return "";
        }
        String lowest = amounts.of(prices.getMin(), paid());
        String highest = amounts.of(prices.getMax(), paid());
        return (lowest.equals(highest) ? " That is " : " The steps are priced from " + lowest + " to ") + highest + " "
                + Amounts.each(bought()) + " of " + bought().name() + ".";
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
