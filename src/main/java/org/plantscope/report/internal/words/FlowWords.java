package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.exactMoney;
import static org.plantscope.report.internal.document.Value.names;
import static org.plantscope.report.internal.document.Value.number;
import static org.plantscope.report.internal.document.Value.share;
import static org.plantscope.report.internal.document.Value.year;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;
import static org.plantscope.report.internal.words.Phrases.nameOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.Diversion;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.Yardstick;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Price;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Year;

/** What a plan with flows brings besides its headline. */
public final class FlowWords {
    private static final String DOING_NOTHING =
            "Doing nothing has the same waste and prices, closes no plant before the"
                    + " end of its life, and builds and upgrades none. Its waste goes at the least Net cost, free of goals,"
                    + " thresholds and least loads.";

    private static final int MOST_CHANGES_NAMED = 8;

    private final Study study;
    private final Totals totals;
    private final PlanOutcome outcome;
    private final Flows flows;

    public FlowWords(Study study, Totals totals, PlanOutcome outcome) {
        this.study = study;
        this.totals = totals;
        this.outcome = outcome;
        flows = outcome.flows();
    }

    /** What the yardstick of these plans is. */
    public static Sentence meaning(Yardstick yardstick) {
        return yardstick.isScenario()
                ? Sentence.of(
                        "For the comparison, {scenario} closes, builds and upgrades as in its own plan, but has the waste and prices of"
                                + " the plan beside it. Its waste goes at the least Net cost, free of goals, thresholds and least loads.",
                        nameOf(yardstick))
                : Sentence.of(DOING_NOTHING);
    }

    /** To follow a note on several plans; empty unless one of them is the yardstick of the others. */
    public static Optional<Sentence> exception(List<PlanOutcome> outcomes) {
        Yardstick yardstick = Yardstick.among(outcomes);
        return Sentence.when(
                yardstick.isScenario(), "{scenario} itself is compared with doing nothing.", nameOf(yardstick));
    }

    Sentence changes() {
        List<Sentence> clauses = StepWords.clauses(
                outcome.plan().steps(),
                outcome.plan().steps().size() <= MOST_CHANGES_NAMED ? Value::names : FlowWords::counted);
        if (clauses.isEmpty()) {
            boolean couldAdd = !flows.upgrades().isEmpty()
                    || study.existingPlants().size() < study.plants().size();
            return Sentence.of(couldAdd ? "It closes, builds and upgrades nothing." : "It closes no plant.");
        }
        int last = clauses.size() - 1;
        return last == 0
                ? Sentence.of("It {change}.", clauses.get(0))
                : Sentence.of(
                        agreeing(last, "It {change}, and {change}.", "It {changes}; and {change}."),
                        Sentence.joined("; ", clauses.subList(0, last)),
                        clauses.get(last));
    }

    /** Every emission, every output and the haulage, the good news before the bad. */
    Optional<Sentence> effect() {
        if (outcome.compared().isEmpty()) {
            return Optional.empty();
        }
        List<Measure> burdens = new ArrayList<>(study.measures(Role.EMISSION));
        totals.builtIn().stream()
                .filter(measure -> study.builtIn(measure).equals(Optional.of(BuiltIn.HAULAGE_DISTANCE)))
                .forEach(burdens::add);
        List<Measure> outputs = study.measures(Role.GOOD_OUTPUT).stream()
                .filter(output -> !totals.isWasteTreated(output))
                .toList();
        List<Sentence> gains =
                Account.present(moved("cuts {burdens}", burdens, -1), moved("raises {outputs}", outputs, 1));
        Optional<Sentence> heavier = moved("raises {burdens}", burdens, 1);
        List<Sentence> losses = Account.present(heavier, moved("lowers {outputs}", outputs, -1));
        List<String> unchanged = Stream.concat(study.measures(Role.EMISSION).stream(), outputs.stream())
                .filter(measure -> isUnchanged(totals.contrast(outcome.result(), measure)))
                .map(totals::name)
                .toList();
        Value against = outcome.isDated()
                ? Sentence.of("{yardstick} in {years}", nameOf(outcome.yardstick()), Amounts.during(outcome.compared()))
                : nameOf(outcome.yardstick());
        if (gains.isEmpty() && losses.isEmpty()) {
            return Optional.of(Sentence.of(
                            "Against {yardstick}, it leaves {measures} unchanged.", against, few(unchanged)))
                    .filter(any ->
                            !unchanged.isEmpty() && !outcome.plan().steps().isEmpty());
        }
        Sentence moves = gains.isEmpty() || losses.isEmpty()
                ? Sentence.of(
                        "Against {yardstick}, it {moves}.",
                        against,
                        Sentence.joined(", and ", Account.joined(gains, losses)))
                : Sentence.of(
                        heavier.isPresent()
                                ? "Against {yardstick}, it {gains}, but also {losses}."
                                : "Against {yardstick}, it {gains}, but {losses}.",
                        against,
                        Sentence.joined(", and ", gains),
                        Sentence.joined(", and ", losses));
        return Optional.of(
                unchanged.isEmpty()
                        ? moves
                        : moves.then(Sentence.of("It leaves {measures} unchanged.", few(unchanged))));
    }

    /** Where an outlet takes waste and has no figure for an emission, a cut may only have moved it elsewhere. */
    Optional<Sentence> uncountedEmissions() {
        return blindOutlets().map(start -> start.then(sentToBlindOutlets()));
    }

    private List<Measure> uncounted() {
        return study.measures(Role.EMISSION).stream()
                .filter(emission -> !totals.isRate(emission)
                        && outcome.outlets().stream()
                                .anyMatch(taken -> taken.inAllYears() > 0 && lacks(taken, emission)))
                .toList();
    }

    private List<PlanOutcome.Taken> blind() {
        List<Measure> uncounted = uncounted();
        return outcome.outlets().stream()
                .filter(taken -> taken.inAllYears() > 0 && uncounted.stream().anyMatch(each -> lacks(taken, each)))
                .toList();
    }

    Optional<Sentence> blindOutlets() {
        return Optional.of(blind())
                .filter(blind -> !blind.isEmpty())
                .map(blind -> Sentence.of(
                        "{outlets} {has no figure|lack figures} for {emissions} on the Outlets sheet, so what the waste emits there is not counted.",
                        few(blind.stream().map(taken -> taken.outlet().name()).toList()),
                        Value.name(Phrases.anyOf(
                                uncounted().stream().map(Measure::name).toList()))));
    }

    Optional<Sentence> sentToBlindOutlets() {
        double more = blind().stream()
                .mapToDouble(taken -> taken.quantity().difference().orElse(0))
                .sum();
        if (more <= 0) {
            return Optional.empty();
        }
        String template = outcome.isDated()
                ? "The plan sends {amount} a year more there than {yardstick}, so any cut may only be moved elsewhere."
                : "The plan sends {amount} more there than {yardstick}, so any cut may only be moved elsewhere.";
        return Optional.of(Sentence.of(template, amount(more, flows.treated()), nameOf(outcome.yardstick()))
                .then(Phrases.movements(
                                uncounted(),
                                emission -> outcome.perUnitTreated(emission).change())
                        .map(words -> Sentence.of("For the same amount treated in the plants, {changes}.", words))));
    }

    /** The same in brief, to follow a note on several plans' figures; usually empty. */
    public static Optional<Sentence> uncountedIn(Study study, Totals totals, List<PlanOutcome> outcomes) {
        List<String> names = study.measures(Role.EMISSION).stream()
                .filter(emission -> !totals.isRate(emission)
                        && outcomes.stream()
                                .flatMap(outcome -> outcome.outlets().stream())
                                .anyMatch(taken -> taken.inAllYears() > 0 && lacks(taken, emission)))
                .map(Measure::name)
                .toList();
        return Sentence.when(
                !names.isEmpty(),
                "Waste goes to an outlet that has no figure for {emissions}, so such a cut may only be moved elsewhere.",
                Value.name(Phrases.anyOf(names)));
    }

    /** What the amounts of the lines of Net cost cover. */
    public Sentence costBasis() {
        return costBasis(outcome.isPartlyCompared() ? outcome.compared() : outcome.stretches());
    }

    public Sentence costBasis(List<YearOutcome> rows) {
        if (!outcome.isDated()) {
            return Sentence.of("For one year.");
        }
        List<YearOutcome> all = outcome.stretches();
        double rate = flows.money().discountRate();
        Sentence years = Sentence.of(
                rows.size() < all.size() ? "{years}, the years that can be compared" : "{years}", Amounts.during(rows));
        return rate == 0
                ? Sentence.of("Added up over {years}.", years)
                : Sentence.of(
                        "Added up over {years}, and discounted to {year} at {rate}% a year.",
                        years, year(all.get(0).year().orElseThrow().first()), number(100 * rate));
    }

    /** Each price with the unit that it was taken to be for, where a price a MWh on a figure in GWh would show. */
    public Optional<Sentence> prices() {
        List<List<Price>> rows = outcome.stretches().stream()
                .map(row -> row.year()
                        .map(Year::terms)
                        .orElse(outcome.result().scenario())
                        .prices())
                .toList();
        Amounts amounts = new Amounts(study);
        List<Sentence> prices = rows.get(0).stream()
                .filter(price -> price.perUnit() != 1 || !amounts.isMoney(price.measure()))
                .map(price -> Sentence.of(
                        "{price}, {sum} {a unit} of {measure}",
                        Value.name(price.name()),
                        exactMoney(price.perUnit(), flows.money()),
                        Value.name(Amounts.each(price.measure())),
                        Value.name(price.measure().name())))
                .toList();
        Sentence all = Sentence.joined("; ", prices);
        return rows.stream().distinct().count() > 1
                ? Sentence.when(
                        !prices.isEmpty(),
                        "Prices in {year}: {prices}.",
                        Value.name(outcome.stretches().get(0).label()),
                        all)
                : Sentence.when(!prices.isEmpty(), "Prices: {prices}.", all);
    }

    /** The same for all other figures; empty without Years. */
    public Optional<Sentence> figureBasis() {
        return Sentence.when(
                outcome.isDated(),
                "For an average year of {years}.",
                Amounts.during(outcome.isPartlyCompared() ? outcome.compared() : outcome.stretches()));
    }

    public static String label(PlanOutcome.Cost cost) {
        return switch (cost.kind()) {
            case COST -> cost.name();
            case INCOME -> cost.name() + " (income)";
            case OUTLET -> cost.name() + " (outlet)";
            case HAULAGE -> "Haulage";
            case CLOSING, BUILDING -> cost.name() + " (one-off, spread)";
            case UPGRADES -> "Upgrades (one-off, spread)";
        };
    }

    public Sentence sentence(Diversion diversion) {
        Value places = Phrases.toActOn(diversion.places().stream()
                .map(place -> diversion.places().size() == 1
                        ? name(place)
                        : name(place) + " (" + Amounts.plain(place.quantity(), flows.treated()) + ")")
                .toList());
        Value amount = amount(diversion.quantity(), flows.treated());
        boolean first = diversion.closure().year().orElse(0)
                == outcome.stretches().get(0).year().map(Year::first).orElse(0);
        Optional<Sentence> idle = first
                ? Sentence.when(
                        outcome.stretches().get(0).yardstick().isPresent(),
                        "It would get no waste even {under the yardstick}.",
                        Value.name(underTheYardstick(outcome)))
                : Optional.of(Sentence.of("It had no waste the year before."));
        return switch (diversion.traced()) {
            case OWN -> Sentence.of("Its {amount} go to {places}.", amount, places);
            case DOING_NOTHING ->
                Sentence.of(
                        "The {amount} that it would get {under the yardstick} go to {places}.",
                        amount,
                        Value.name(underTheYardstick(outcome)),
                        places);
            case YEAR_BEFORE ->
                Sentence.of("The {amount} that its sources would have gone on sending go to {places}.", amount, places);
            case NEAREST_SOURCE ->
                Sentence.joined(Account.present(
                        idle,
                        Optional.of(Sentence.of(
                                "Waste from its nearest source, {source}, goes to {places}.",
                                Value.name(diversion.nearestSource()),
                                places))));
            case NONE -> idle.orElse(Sentence.of("The open plants share all the waste."));
        };
    }

    public String name(Diversion.Destination place) {
        return place.plant().orElseGet(this::outletsName);
    }

    /** The outlet, where the plan uses only one. */
    public String outletsName() {
        return onlyOutlet().orElse("the outlets");
    }

    public String outletsTitle() {
        return onlyOutlet().map(name -> name + " (outlet)").orElse("The outlets");
    }

    private Optional<String> onlyOutlet() {
        List<PlanOutcome.Taken> used = outcome.outlets().stream()
                .filter(taken -> taken.inAllYears() > 0)
                .toList();
        return used.size() == 1 ? Optional.of(used.get(0).outlet().name()) : Optional.empty();
    }

    /** Of a long list, the number says more than the first few names. */
    private static Value counted(List<String> plants) {
        return plants.size() <= 4
                ? names(plants)
                : Sentence.of("{count} plants, among them {plants}", count(plants.size()), names(plants.subList(0, 3)));
    }

    static String underTheYardstick(PlanOutcome outcome) {
        return (outcome.yardstick().isScenario() ? "under " : "when ")
                + outcome.yardstick().name();
    }

    private static boolean isUnchanged(Contrast contrast) {
        return contrast.change().stream().anyMatch(share -> !Contrast.matters(share));
    }

    private static boolean lacks(PlanOutcome.Taken taken, Measure emission) {
        return !taken.outlet().perUnit().containsKey(emission.name());
    }

    private Optional<Sentence> moved(String template, List<Measure> measures, int direction) {
        List<Sentence> moves = new ArrayList<>();
        for (Measure measure : measures) {
            Contrast contrast = totals.contrast(outcome.result(), measure);
            double difference = contrast.difference().orElse(0);
            if (direction * difference > 0 && !isUnchanged(contrast)) {
                moves.add(Phrases.by(
                        totals.name(measure),
                        contrast.change().isPresent()
                                ? share(Math.abs(contrast.change().getAsDouble()))
                                : amount(Math.abs(difference), measure)));
            }
        }
        return moves.isEmpty()
                ? Optional.empty()
                : Optional.of(Sentence.of(template, Sentence.listed(moves, TableChart.MOST_SERIES)));
    }
}
