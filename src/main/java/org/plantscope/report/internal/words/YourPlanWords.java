package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.money;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.percent;
import static org.plantscope.report.internal.document.Value.year;
import static org.plantscope.report.internal.words.Phrases.agreeing;
import static org.plantscope.report.internal.words.Phrases.few;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.Contrast;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.selection.PlanYear;
import org.plantscope.selection.Step;
import org.plantscope.selection.YourPlan;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** What the plants that the planner chose come to, against the leading plan. */
public final class YourPlanWords {
    private static final int MOST_EMISSIONS = 2;
    private static final int MOST_NAMES = 6;

    private final Study study;
    private final Totals totals;
    private final YourPlan yours;
    private final String name;
    private final boolean leads;
    private final Differences differences;

    public YourPlanWords(Results results, Totals totals, YourPlan yours) {
        study = results.study();
        leads = results.leading().orElseThrow().name().equals(yours.startName());
        this.totals = totals;
        this.yours = yours;
        name = yours.result().scenario().name();
        differences =
                new Differences(yours.recommendedPlan().steps(), yours.plan().steps());
    }

    /** The plan on which the switches were made. */
    public String start() {
        return leads ? "the leading plan" : "the plan of " + Phrases.quoted(yours.startName());
    }

    /** The same, over a column. */
    public String startTitle() {
        return leads ? "Leading plan" : yours.startName();
    }

    /** "Your plan: Ash off and Elm on", so that one try can be told from the last. */
    public String fullName() {
        List<String> switches = yours.switched().stream()
                .map(plant -> plant.name() + (yours.recommendedPlan().isOpen(plant) ? " off" : " on"))
                .toList();
        return name
                + (leads ? "" : " from " + Phrases.quoted(startTitle()))
                + (switches.isEmpty() ? "" : ": " + Phrases.some(switches));
    }

    public Account account() {
        List<Sentence> lead = new ArrayList<>(List.of(Sentence.of("{plan} {switches}.", name(name), switches())));
        lead.addAll(otherChanges());
        effect().ifPresent(effect ->
                lead.add(Sentence.of("Against {start}, it {effect}.", name(start() + onAverage()), effect)));
        acrossFutures().ifPresent(lead::add);
        goalMiss().filter(any -> !yours.leavesWaste()).ifPresent(lead::add);
        if (yours.breaches().isEmpty()) {
            lead.add(Sentence.of("It meets every rule."));
        }
        List<Sentence> cautions = new ArrayList<>(Sentence.plain(yours.breaches()));
        if (yours.result().gap().isPresent()) {
            cautions.add(
                    Sentence.of(
                            "Time ran out before its loads and other details were proven best, so it may do better than this."));
        }
        cautions.addAll(Sentence.plain(yours.result().notes()));
        return new Account(lead, cautions, basis());
    }

    /** One sentence that stands alone, and a caution if there is a reason for one. */
    Account forSummary() {
        Value plan = name(name);
        Sentence first = effect().map(effect -> Sentence.of(
                        "{plan}, from Try it, {switches}: against {start}, it {effect}.",
                        plan,
                        switches(),
                        name(start() + onAverage()),
                        effect))
                .orElse(Sentence.of("{plan}, from Try it, {switches}.", plan, switches()));
        List<Sentence> lead = List.of(
                Sentence.joined(Account.joined(Account.present(Optional.of(first), acrossFutures()), otherChanges())));
        List<Sentence> notes = Sentence.plain(yours.result().notes());
        if (yours.brokenRules().isEmpty()) {
            return new Account(lead, notes, List.of(Sentence.of("{plan} meets every rule.", plan)));
        }
        List<String> rules = yours.brokenRules().stream().map(Phrases::quoted).toList();
        Sentence breaks = Sentence.of(
                agreeing(rules.size(), "{plan} breaks the rule {rule}.", "{plan} breaks the rules {rules}."),
                plan,
                few(rules));
        Sentence caution = yours.leavesWaste()
                ? breaks.then(Sentence.plain(yours.breaches().get(0)))
                : breaks;
        return new Account(lead, Account.joined(List.of(caution), notes), List.of());
    }

    /** What the switches came to, which may be less than was asked: no switch lengthens a plant's life. */
    private Sentence switches() {
        return differences
                .among(step -> isSwitched(step) && step.kind() != Step.Kind.UPGRADE)
                .inWords(MOST_NAMES)
                .orElse(Sentence.of("has the same plants as {start} now has", name(start())));
    }

    /** The cost rests on these too. It goes without saying that a plant which is switched off gets no upgrade. */
    private List<Sentence> otherChanges() {
        Differences others = differences.among(step -> !isSwitched(step)
                || (step.kind() == Step.Kind.UPGRADE
                        && !yours.recommendedPlan().open().contains(step.plant())));
        List<String> idle = yours.switched().stream()
                .map(Plant::name)
                .filter(plant -> differences
                        .among(step -> step.plant().equals(plant))
                        .clauses(MOST_NAMES)
                        .isEmpty())
                .toList();
        return Account.present(
                others.inWords(MOST_NAMES)
                        .map(changes ->
                                Sentence.of("{it} also {changes}.", YourFuturesWords.subject(study, yours), changes)),
                Optional.of(Sentence.of("Switching {plants} changes nothing.", Value.names(idle, MOST_NAMES)))
                        .filter(any -> !idle.isEmpty()));
    }

    private String onAverage() {
        return yours.futures().isEmpty() || yours.leavesWaste() ? "" : " on average";
    }

    private Optional<Sentence> acrossFutures() {
        return YourFuturesWords.worst(study, totals, yours);
    }

    private boolean isSwitched(Step step) {
        return yours.switched().stream().anyMatch(plant -> plant.name().equals(step.plant()));
    }

    /** A plan that leaves waste untreated would seem the cheaper and cleaner for it. */
    private Optional<Sentence> effect() {
        if (yours.leavesWaste()) {
            return Optional.of(
                    Sentence.of("leaves waste with nowhere to go, so their costs and emissions cannot be compared"));
        }
        List<Sentence> clauses = new ArrayList<>();
        SideBySide.netCost(totals, yours).map(this::cost).ifPresent(clauses::add);
        List<Sentence> changes = Stream.concat(
                        Stream.of(totals.mainOutput()),
                        study.measures(Role.EMISSION).stream().limit(MOST_EMISSIONS))
                .flatMap(measure -> change(measure).stream())
                .toList();
        if (!changes.isEmpty()) {
            clauses.add(Sentence.of("has {changes}", Sentence.listed(changes)));
        }
        return clauses.isEmpty() ? Optional.empty() : Optional.of(Sentence.joined(", and ", clauses));
    }

    private Sentence cost(SideBySide cost) {
        if (cost.difference() == 0) {
            return Sentence.of("costs the same");
        }
        List<PlanYear> years = yours.plan().years();
        Sentence period = years.isEmpty()
                ? Sentence.of("a year")
                : Sentence.of(
                        "over {first}–{last}, discounted",
                        year(years.get(0).year().first()),
                        year(years.get(years.size() - 1).year().last()));
        return Sentence.of(
                cost.difference() > 0 ? "costs {sum} more {period}" : "costs {sum} less {period}",
                money(Math.abs(cost.difference()), study.flows().orElseThrow().money()),
                period);
    }

    private Optional<Sentence> change(Measure measure) {
        SideBySide both = SideBySide.measure(totals, yours, measure);
        if (both.difference() == 0 || !Contrast.matters(both.difference() / both.recommended())) {
            return Optional.empty();
        }
        double size = Math.abs(both.difference());
        return Optional.of(Sentence.of(
                both.difference() > 0 ? "{amount} more {measure}" : "{amount} less {measure}",
                both.recommended() > 0 ? percent(size / both.recommended()) : amount(size, measure),
                name(totals.name(measure))));
    }

    /** At the first priority where the two plans differ. */
    private Optional<Sentence> goalMiss() {
        boolean several = yours.result().goalMiss().size() > 1;
        return SideBySide.missPriorities(yours).stream()
                .filter(priority -> SideBySide.goalMiss(yours, priority).difference() != 0)
                .findFirst()
                .map(priority -> Sentence.of(
                        "Its {goal miss} is {miss}{on average}, against {miss} in {start}.",
                        several ? Sentence.of("goal miss at priority {priority}", count(priority)) : name("goal miss"),
                        percent(SideBySide.goalMiss(yours, priority).yours() / 100),
                        name(onAverage()),
                        percent(SideBySide.goalMiss(yours, priority).recommended() / 100),
                        name(start())));
    }

    private List<Sentence> basis() {
        List<Sentence> basis = new ArrayList<>(List.of(
                Sentence.of("These plants are your choice, not a recommendation."),
                Sentence.of(
                        yours.brokenRules().isEmpty()
                                ? "Everything else was solved for them on the terms of {scenario}."
                                : "Everything else was solved for them on the terms of {scenario}, without the rules that they break.",
                        name(Phrases.quoted(yours.startName())))));
        if (!yours.plan().years().isEmpty()) {
            basis.add(Sentence.of("Plants that you did not switch run in the same years as before."));
        }
        if (study.flows().stream().anyMatch(flows -> !flows.upgrades().isEmpty())) {
            basis.add(Sentence.of("Every plant's upgrade was chosen afresh."));
        }
        return List.of(Sentence.joined(basis));
    }
}
