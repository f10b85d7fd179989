package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.words.Phrases.quoted;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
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
        uncounted().ifPresent(cautions::add);
        return new Account(List.of(overview()), cautions, points.isEmpty() ? List.of() : List.of(basis()));
    }

    /** From the point before; for the first, from today's fleet. */
    public Sentence changes(int point) {
        List<Step> steps = StepWords.steps(study.plants(), plan(point));
        Sentence words = point > 0
                ? StepWords.between(StepWords.steps(study.plants(), plan(point - 1)), steps)
                : steps.isEmpty() ? Sentence.of("No changes.") : StepWords.between(List.of(), steps);
        return words.then(study.flows().flatMap(flows -> sentAway(point, flows)));
    }

    private Optional<Sentence> sentAway(int point, Flows flows) {
        ToDoubleFunction<Treatment> away = treatment -> treatment.total(BuiltIn.WASTE_TO_OUTLETS);
        double more = overTheYears(plan(point), away) - (point == 0 ? 0 : overTheYears(plan(point - 1), away));
        String template = point == 0
                ? "Sends {amount} to outlets."
                : more > 0 ? "Sends {amount} more to outlets." : "Sends {amount} less to outlets.";
        return Sentence.when(
                Math.abs(more) > NOISE * overTheYears(plan(point), Treatment::waste),
                template,
                amount(Math.abs(more), flows.treated()));
    }

    /** Sending waste away cuts an emission for nothing where the outlet has no figure for it. */
    private Optional<Sentence> uncounted() {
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
        return Sentence.when(
                !names.isEmpty(),
                "Some plans on the curve send waste to an outlet that has no figure for {emissions}, so part of a cut may only be moved elsewhere.",
                name(Phrases.anyOf(names)));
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
    public Sentence step(int point) {
        Measure first = curve.first();
        if (point == 0) {
            String template = curve.points().get(0).proven()
                    ? "The {least} {measure} that the rules allow."
                    : "The {least} {measure} found in the time.";
            return Sentence.of(template, name(aim(first).label()), name(first.name()));
        }
        Sentence gain = Sentence.of(
                aim(curve.second()) == Aim.LEAST
                        ? "Cutting the next {amount} of {measure}"
                        : "Gaining the next {amount} of {measure}",
                amounts.value(gained(point), curve.second()),
                name(curve.second().name()));
        Sentence loss = Sentence.of(
                aim(first) == Aim.LEAST ? "adds {amount} to {measure}" : "loses {amount} of {measure}",
                amounts.value(lost(point), first),
                name(first.name()));
        if (price(point).isEmpty()) {
            return Sentence.of("{gain} {loss}.", gain, loss);
        }
        Value price = amounts.value(price(point).getAsDouble(), paid());
        return paysInSecond
                ? Sentence.of("{gain} {loss}: {price} {a unit}.", gain, loss, price, each())
                : Sentence.of("{gain} costs {price} {a unit}: it {loss}.", gain, price, each(), loss);
    }

    private Sentence overview() {
        List<TradeOff.Point> points = curve.points();
        Value between = names(List.of(curve.first().name(), curve.second().name()));
        if (points.isEmpty()) {
            return Sentence.of(
                    curve.complete()
                            ? "There is no trade-off between {measures} to show: no plan meets the first scenario's rules."
                            : "There is no trade-off between {measures} to show: time ran out first.",
                    between);
        }
        if (points.size() == 1) {
            return Sentence.of(
                    curve.complete()
                            ? "There is nothing to trade between {measures}: one plan is best on both."
                            : "Only one plan was found for the trade-off between {measures}.",
                    between);
        }
        TradeOff.Values from = points.get(0).values();
        TradeOff.Values to = points.get(points.size() - 1).values();
        DoubleSummaryStatistics prices = IntStream.range(1, points.size())
                .mapToObj(this::price)
                .flatMapToDouble(OptionalDouble::stream)
                .summaryStatistics();
        return Sentence.of(
                        "Taking {one measure} takes {the other}.",
                        move(from.second(), to.second(), curve.second()),
                        move(from.first(), to.first(), curve.first()))
                .then(range(prices));
    }

    private Optional<Sentence> range(DoubleSummaryStatistics prices) {
        if (prices.getCount() == 0) {
            return Optional.empty();
        }
        Value lowest = amounts.value(prices.getMin(), paid());
        Value highest = amounts.value(prices.getMax(), paid());
        Value measure = name(bought().name());
        return Optional.of(
                lowest.text().equals(highest.text())
                        ? Sentence.of("That is {price} {a unit} of {measure}.", highest, each(), measure)
                        : Sentence.of(
                                "The steps are priced from {lowest} to {highest} {a unit} of {measure}.",
                                lowest,
                                highest,
                                each(),
                                measure));
    }

    private Sentence move(double from, double to, Measure measure) {
        boolean alike = amounts.of(from, measure).equals(amounts.of(to, measure));
        DoubleFunction<Value> shown =
                amount -> alike ? amounts.exactValue(amount, measure) : amounts.value(amount, measure);
        return Sentence.of(
                "{measure} from {amount} to {amount}", name(measure.name()), shown.apply(from), shown.apply(to));
    }

    private Sentence basis() {
        Optional<Scenario> first = study.scenarios().stream().findFirst();
        List<Year> years = first.map(Scenario::years).orElse(List.of());
        Sentence figures = years.isEmpty()
                ? Sentence.of("Figures are totals for one year.")
                : Sentence.of(
                        "Figures are added up over {years}; Net cost alone is discounted.", name(Amounts.years(years)));
        return Sentence.joined(Account.present(
                        first.map(scenario -> Sentence.of(
                                "Each plan on the curve meets the rules of {scenario} and sets its goals aside.",
                                name(quoted(scenario.name())))),
                        Sentence.when(curve.complete(), "No other such plan beats it on both measures."),
                        Optional.of(figures)))
                .thenIf(
                        curve.scenarios().size() > 1,
                        "Another scenario may lie beyond the curve, since its rules, waste or prices differ.");
    }

    private Value each() {
        return name(Amounts.each(bought()));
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
