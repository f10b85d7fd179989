package org.plantscope.report.internal.words;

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
import org.plantscope.study.Words;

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
        return leads
                ? "the leading plan"
                : "the plan of " + Phrases.quoted(yours.startName());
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
        List<String> lead = new ArrayList<>(List.of(name + " " + switches() + "."));
        lead.addAll(otherChanges());
        effect().ifPresent(effect -> lead.add("Against " + start() + onAverage() + ", it " + effect + "."));
        acrossFutures().ifPresent(lead::add);
        goalMiss().filter(any -> !yours.leavesWaste()).ifPresent(lead::add);
        if (yours.breaches().isEmpty()) {
            lead.add("It meets every rule.");
        }
        List<String> cautions = new ArrayList<>(yours.breaches());
        yours.result()
                .gap()
                .ifPresent(
                        gap -> cautions.add(
                                "Time ran out before its loads and other details were proven best, so it may do better than this."));
        cautions.addAll(yours.result().notes());
        return new Account(lead, cautions, List.of(basis()));
    }

    /** One sentence that stands alone, and a caution if there is a reason for one. */
    Account forSummary() {
        String sentence = name + ", from Try it, " + switches()
                + effect().map(effect -> ": against " + start() + onAverage() + ", it " + effect)
                        .orElse("") + ".";
        List<String> lead = List.of(String.join(
                " ", Stream.of(Stream.of(sentence), acrossFutures().stream(), otherChanges().stream()).flatMap(part -> part).toList()));
        List<String> cautions = new ArrayList<>(yours.result().notes());
        if (yours.brokenRules().isEmpty()) {
            return new Account(lead, cautions, List.of(name + " meets every rule."));
        }
        String rules =
                Phrases.some(yours.brokenRules().stream().map(Phrases::quoted).toList());
        cautions.add(
                0,
                name + " breaks " + Phrases.agreeing(yours.brokenRules().size(), "the rule ", "the rules ")
                        + rules + "."
                        + (yours.leavesWaste() ? " " + yours.breaches().get(0) : ""));
        return new Account(lead, cautions, List.of());
    }

    /** What the switches came to, which may be less than was asked: no switch lengthens a plant's life. */
    private String switches() {
        return differences
                .among(step -> isSwitched(step) && step.kind() != Step.Kind.UPGRADE)
                .inWords(MOST_NAMES)
                .map(Value::text)
                .orElse("has the same plants as " + start() + " now has");
    }

    /** The cost rests on these too. It goes without saying that a plant which is switched off gets no upgrade. */
    private List<String> otherChanges() {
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
                                Sentence.of("{it} also {changes}.", YourFuturesWords.subject(study, yours), changes).text()),
                Optional.of(Sentence.of("Switching {plants} changes nothing.", Value.names(idle, MOST_NAMES))
                                .text())
                        .filter(any -> !idle.isEmpty()));
    }

    private String onAverage() {
        return yours.futures().isEmpty() || yours.leavesWaste() ? "" : " on average";
    }

    private Optional<String> acrossFutures() {
        return YourFuturesWords.worst(study, totals, yours).map(Sentence::text);
    }

    private boolean isSwitched(Step step) {
        return yours.switched().stream().anyMatch(plant -> plant.name().equals(step.plant()));
    }

    /** A plan that leaves waste untreated would seem the cheaper and cleaner for it. */
    private Optional<String> effect() {
        if (yours.leavesWaste()) {
            return Optional.of("leaves waste with nowhere to go, so their costs and emissions cannot be compared");
        }
        List<String> clauses = new ArrayList<>();
        SideBySide.netCost(totals, yours).map(this::cost).ifPresent(clauses::add);
        List<String> changes = Stream.concat(
                        Stream.of(totals.mainOutput()),
                        study.measures(Role.EMISSION).stream().limit(MOST_EMISSIONS))
                .flatMap(measure -> change(measure).stream())
                .toList();
        if (!changes.isEmpty()) {
            clauses.add("has " + Words.list(changes));
        }
        return clauses.isEmpty() ? Optional.empty() : Optional.of(String.join(", and ", clauses));
    }

    private String cost(SideBySide cost) {
        if (cost.difference() == 0) {
            return "costs the same";
        }
        List<PlanYear> years = yours.plan().years();
        String period = years.isEmpty()
                ? " a year"
                : " over " + years.get(0).year().first() + "–"
                        + years.get(years.size() - 1).year().last() + ", discounted";
        return "costs " + study.flows().orElseThrow().money().roughly(Math.abs(cost.difference()))
                + (cost.difference() > 0 ? " more" : " less") + period;
    }

    private Optional<String> change(Measure measure) {
        SideBySide both = SideBySide.measure(totals, yours, measure);
        if (both.difference() == 0 || !Contrast.matters(both.difference() / both.recommended())) {
            return Optional.empty();
        }
        double size = Math.abs(both.difference());
        String amount = both.recommended() > 0
                ? Words.percent(size / both.recommended())
                : Words.withUnit(Words.number(size), measure);
        return Optional.of(amount + (both.difference() > 0 ? " more " : " less ") + totals.name(measure));
    }

    /** At the first priority where the two plans differ. */
    private Optional<String> goalMiss() {
        boolean several = yours.result().goalMiss().size() > 1;
        return SideBySide.missPriorities(yours).stream()
                .filter(priority -> SideBySide.goalMiss(yours, priority).difference() != 0)
                .findFirst()
                .map(priority -> "Its goal miss" + (several ? " at priority " + priority : "") + " is "
                        + Words.percent(SideBySide.goalMiss(yours, priority).yours() / 100) + onAverage() + ", against "
                        + Words.percent(SideBySide.goalMiss(yours, priority).recommended() / 100) + " in " + start() + ".");
    }

    private String basis() {
        return "These plants are your choice, not a recommendation. Everything else was solved for them on the terms of "
                + Phrases.quoted(yours.startName())
                + (yours.brokenRules().isEmpty() ? "." : ", without the rules that they break.")
                + (yours.plan().years().isEmpty()
                        ? ""
                        : " Plants that you did not switch run in the same years as before.")
                + (study.flows().stream().allMatch(flows -> flows.upgrades().isEmpty())
                        ? ""
                        : " Every plant's upgrade was chosen afresh.");
    }
}
