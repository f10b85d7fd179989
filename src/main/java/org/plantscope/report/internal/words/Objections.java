package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.document.Value.year;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.selection.Step;
import org.plantscope.selection.Treatment;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Money;
import org.plantscope.study.Network;
import org.plantscope.study.Place;
import org.plantscope.study.Price;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;

/** What an opponent of a plan with flows would say of its saving and its room. */
public final class Objections {
    static final double NOISE = 1e-6;

    /** As a share of the waste: less than three weeks of it. */
    static final double LITTLE_ROOM = 0.05;

    private static final List<Treatment.CostLine.Kind> ONE_OFF = List.of(
            Treatment.CostLine.Kind.UPGRADES, Treatment.CostLine.Kind.BUILDING, Treatment.CostLine.Kind.CLOSING);

    private final Study study;
    private final PlanOutcome outcome;
    private final Scenario scenario;
    private final Money money;

    public Objections(Study study, PlanOutcome outcome) {
        this.study = study;
        this.outcome = outcome;
        scenario = outcome.result().scenario();
        money = outcome.flows().money();
    }

    /** Those that the planner may not have meant, and so must hear at once. */
    List<Sentence> cautions() {
        return Account.present(
                costNotAskedFor(),
                freeHaulage(),
                dearerInTheEnd(),
                restsOnTheLastYear(),
                littleRoom().filter(any -> !watchesRoom()));
    }

    /** Those that follow from the planner's own rules, and that a meeting must hear all the same. */
    public List<Sentence> reservations() {
        return Account.present(
                littleRoom().filter(any -> watchesRoom()),
                oneOffCosts().filter(any -> outcome.isDated()),
                costsThatDoNotMove(),
                betterYardstick());
    }

    /** Even the cheapest plan can cost more than its yardstick, which looks like a fault until this is said. */
    Optional<Sentence> whyDearer() {
        return Optional.of(Sentence.of(
                        "{yardstick} is cheaper, but in this comparison it need not meet your goals, thresholds or least loads.",
                        name(outcome.yardstick().subject())))
                .filter(any -> outcome.saving().orElse(0) < 0 && outcome.pricesThePlants());
    }

    /** Only where a goal or threshold relies on Spare capacity. */
    Optional<Sentence> roomOutOfReach() {
        return islands().filter(any -> watchesRoom());
    }

    /** Present where there are islands. */
    public Optional<Sentence> islands() {
        Network network = outcome.flows().network();
        List<String> islands = Stream.concat(
                        study.plants().stream().map(plant -> network.placeOfPlant(plant.name())),
                        network.sourcePlaces().values().stream())
                .map(Place::island)
                .distinct()
                .sorted()
                .toList();
        List<String> named =
                islands.stream().filter(island -> !island.isEmpty()).toList();
        return named.isEmpty() || islands.size() == 1
                ? Optional.empty()
                : Optional.of(Sentence.of(
                        "Spare capacity ignores routes, and counts all plants together. Room on {islands} may be out of"
                                + " reach for waste from elsewhere, and the other way round.",
                        few(named)));
    }

    /** Net cost shows only a year's share of what must be found at once. */
    Optional<Sentence> oneOffCosts() {
        List<Sentence> parts = ONE_OFF.stream()
                .filter(kind -> outcome.oneOff(kind) != 0)
                .map(kind -> Sentence.of(
                        "{sum} for {work}",
                        money(outcome.oneOff(kind), money),
                        name(kind.name().toLowerCase(Locale.ROOT))))
                .toList();
        return Optional.of(Sentence.of("One-off costs are {costs}.", Sentence.listed(parts)))
                .filter(any -> !parts.isEmpty());
    }

    /** For more futures than can each have a sentence. */
    static Sentence rangeOfOneOffCosts(List<PlanOutcome> futures) {
        Money money = futures.get(0).flows().money();
        List<Sentence> parts = new ArrayList<>();
        for (Treatment.CostLine.Kind kind : ONE_OFF) {
            DoubleSummaryStatistics sums =
                    futures.stream().mapToDouble(future -> future.oneOff(kind)).summaryStatistics();
            Value least = money(sums.getMin(), money);
            Value most = money(sums.getMax(), money);
            if (sums.getMin() != 0 || sums.getMax() != 0) {
                parts.add(Sentence.of(
                        "{sum} for {work}",
                        least.text().equals(most.text()) ? most : Sentence.of("from {least} to {most}", least, most),
                        name(kind.name().toLowerCase(Locale.ROOT))));
            }
        }
        return Sentence.of("Depending on the future, one-off costs are {costs}.", Sentence.listed(parts));
    }

    /** The method, which the first page can do without. Without Years, the headline has already given the sum. */
    Optional<Sentence> howOneOffCostsCount() {
        Value rate = number(100 * money.discountRate());
        return oneOffCosts()
                .map(costs -> outcome.isDated()
                        ? Sentence.of(
                                "Net cost spreads each one-off cost over its write-off years at {rate}%, and counts only the years of the study.",
                                rate)
                        : costs.then(Sentence.of("Net cost spreads each over its write-off years at {rate}%.", rate)));
    }

    /** Such work is judged on a single year's waste, prices and charge. */
    Optional<Sentence> restsOnTheLastYear() {
        return outcome.last().year().flatMap(last -> {
            List<String> plants = outcome.plan().steps().stream()
                    .filter(step -> !step.kind().closes() && step.year().orElseThrow() == last.first())
                    .map(Step::plant)
                    .distinct()
                    .toList();
            return Optional.of(Sentence.of(
                            "The work at {plants} is done in {year}, the last year of the study, so it rests on that one year. To"
                                    + " test it, add a later row on Years.",
                            few(plants),
                            year(last.first())))
                    .filter(any -> !plants.isEmpty());
        });
    }

    Optional<Sentence> betterYardstick() {
        return Optional.of(Sentence.of(
                        "For {a saving}, add a scenario that has room, such as one that refits today's plants, and name it"
                                + " for Compare with on Settings.",
                        name(outcome.isDated() ? "a saving over all the years" : "a saving")))
                .filter(any -> study.settings().compareWith().isEmpty()
                        && outcome.stretches().stream()
                                .anyMatch(row -> row.comparison().unplaced() > 0));
    }

    /** A plan that was never asked to save would pass for proof that no closure pays. */
    Optional<Sentence> costNotAskedFor() {
        boolean asked = scenario.goals().stream().map(Goal::measure).anyMatch(measure -> is(measure, BuiltIn.NET_COST));
        return asked || !outcome.pricesThePlants() || outcome.saving().orElse(1) > 0
                ? Optional.empty()
                : Optional.of(Sentence.of("No goal asks for a low Net cost, so a cheaper plan may meet the same rules."
                        + " To find it, add a goal with the measure Net cost and the aim least."));
    }

    Optional<Sentence> freeHaulage() {
        return Optional.of(Sentence.of("Haulage is counted as free, so closing plants saves less than this."
                        + " To count it, give a Haulage rate on Settings, and each plant's coordinates."))
                .filter(any -> savesByClosing() && outcome.flows().network().origin() == Network.Origin.POOLED);
    }

    /** A register's one operating cost is partly for the waste burnt, and that part only moves to another plant. */
    Optional<Sentence> costsThatDoNotMove() {
        List<Measure> costs = scenario.prices().stream()
                .filter(price -> price.kind() == Price.Kind.COST)
                .map(Price::measure)
                .distinct()
                .toList();
        return !savesByClosing() || costs.isEmpty() || costs.stream().anyMatch(outcome.flows()::followsLoad)
                ? Optional.empty()
                : Optional.of(Sentence.of(
                        "No cost rises with a plant's load, so a closure saves all of its {costs}.",
                        few(costs.stream().map(Measure::name).toList())));
    }

    private boolean savesByClosing() {
        return outcome.saving().orElse(0) > 0
                && outcome.plan().steps().stream().anyMatch(step -> step.kind() == Step.Kind.CLOSE);
    }

    /** A saving over the years must not hide that the plan ends up the dearer. */
    Optional<Sentence> dearerInTheEnd() {
        if (outcome.compared().size() < 2 || outcome.saving().orElse(0) <= 0) {
            return Optional.empty();
        }
        YearOutcome last = outcome.compared().get(outcome.compared().size() - 1);
        double nothing = last.yardstick().orElseThrow().total(BuiltIn.NET_COST);
        double more = last.treatment().total(BuiltIn.NET_COST) - nothing;
        return more <= NOISE * Math.abs(nothing)
                ? Optional.empty()
                : Optional.of(Sentence.of(
                        "The saving comes early: by {year} the plan costs {sum} a year more than {yardstick}.",
                        year(last.year().orElseThrow().last()),
                        money(more, money),
                        nameOf(outcome.yardstick())));
    }

    /** Said where the plan takes room away or the yardstick has none, and then of every year that is tight. */
    Optional<Sentence> littleRoom() {
        List<YearOutcome> tight = outcome.stretches().stream()
                .filter(row -> shareSpare(row.treatment()) < LITTLE_ROOM)
                .toList();
        return tight.stream()
                .filter(Objections::isThePlansDoing)
                .min(Comparator.comparingDouble(row -> shareSpare(row.treatment())))
                .map(tightest -> littleRoom(tight, tightest));
    }

    private Sentence littleRoom(List<YearOutcome> tight, YearOutcome tightest) {
        List<YearOutcome> asTight = tight.stream()
                .filter(row -> spare(row.treatment())
                        .text()
                        .equals(spare(tightest.treatment()).text()))
                .toList();
        long full =
                tight.stream().filter(row -> shareSpare(row.treatment()) <= 0).count();
        Value little = name(full == tight.size() ? "no" : full > 0 ? "little or no" : "little");
        Value least = in(spare(tightest.treatment()), asTight.size() < tight.size() ? asTight : List.of());
        Value figures = tightest.yardstick()
                .<Value>map(nothing -> in(
                        Sentence.of(
                                "{amount}, against {amount} {when doing nothing}",
                                least,
                                spare(nothing),
                                name(FlowWords.underTheYardstick(outcome))),
                        asTight.size() > 1 ? List.of(tightest) : List.of()))
                .orElse(least);
        return outcome.isDated()
                ? Sentence.of(
                        "The plants have {little} room for a breakdown or more waste in {years}: Spare capacity is {figures}.",
                        little,
                        Amounts.during(tight),
                        figures)
                : Sentence.of(
                        "The plants have {little} room for a breakdown or more waste: Spare capacity is {figures}.",
                        little,
                        figures);
    }

    private static Value in(Value figure, List<YearOutcome> years) {
        return years.isEmpty() ? figure : Sentence.of("{figure} in {years}", figure, Amounts.during(years));
    }

    private static boolean isThePlansDoing(YearOutcome row) {
        return row.yardstick()
                .map(nothing -> shareSpare(row.treatment()) + NOISE < shareSpare(nothing))
                .orElse(true);
    }

    private Value spare(Treatment treatment) {
        return amount(treatment.total(BuiltIn.SPARE_CAPACITY), outcome.flows().treated());
    }

    private static double shareSpare(Treatment treatment) {
        return treatment.total(BuiltIn.SPARE_CAPACITY) / treatment.waste();
    }

    private boolean watchesRoom() {
        return Stream.concat(
                        scenario.goals().stream().map(Goal::measure),
                        scenario.thresholds().stream().map(Threshold::measure))
                .anyMatch(measure -> is(measure, BuiltIn.SPARE_CAPACITY));
    }

    private boolean is(Measure measure, BuiltIn which) {
        return study.builtIn(measure).equals(Optional.of(which));
    }
}
