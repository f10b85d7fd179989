package org.plantscope.report.internal.words;

import static org.plantscope.report.internal.document.Value.amount;
import static org.plantscope.report.internal.document.Value.count;
import static org.plantscope.report.internal.document.Value.name;
import static org.plantscope.report.internal.document.Value.year;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.analysis.Leading;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.document.Value;
import org.plantscope.report.internal.figures.AcrossFutures;
import org.plantscope.report.internal.figures.PlanOutcome;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.figures.TriedPlan;
import org.plantscope.report.internal.figures.YearOutcome;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.GoalResult;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Goal;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/** The one plan for all the futures in sentences. None gives a single future's figure without naming that future. */
public final class OnePlanWords {
    private static final int MOST_EMISSIONS = 3;
    private static final int MOST_NOTES = 3;
    private static final int MOST_VERSIONS = 3;

    private final Study study;
    private final Totals totals;
    private final AcrossFutures across;
    private final FutureNames futures;
    private final boolean leads;

    public OnePlanWords(Results results, Totals totals, AcrossFutures across) {
        this.totals = totals;
        this.across = across;
        study = results.study();
        futures = new FutureNames(study);
        leads = results.leading().flatMap(Leading::onePlan).isPresent();
    }

    /** For a first page and a message. */
    public Account account() {
        return new Account(
                Stream.concat(
                                Stream.of(Sentence.joined(List.of(whatItIs(), new Agenda(across).inBrief()))),
                                findings().stream())
                        .toList(),
                cautions(),
                details());
    }

    /** It says what Plan for means. */
    public Sentence whatItIs() {
        Sentence best = Sentence.of(
                across.plan().stages().isEmpty()
                        ? "meets your rules in {futures}"
                        : switch (study.settings().planFor()) {
                            case AVERAGE -> "does best on average over {futures}";
                            case WORST_CASE -> "does best in the worst of {futures}";
                            case LEAST_REGRET ->
                                "falls least short of what hindsight would choose, in any of {futures}";
                        },
                Sentence.of("the {futures}", count(across.outcomes().size(), "future")));
        // Only the choice among plans that tie on every goal may be open.
        Optional<Goal> last = across.plan().stages().stream()
                .reduce((earlier, later) -> later)
                .flatMap(OnePlan.Stage::goal);
        boolean proven = across.plan()
                .gap()
                .map(gap -> last.isPresent() && gap.goal().equals(last) && gap.found() == gap.bound())
                .orElse(true);
        if (leads) {
            return Sentence.of(
                    proven
                            ? "The recommended plan is the one that {best}."
                            : "Of the plans found in the time, the recommended one {best}.",
                    best);
        }
        return Sentence.of(
                proven ? "This is the one plan that {best}." : "Of the plans found in the time, this one {best}.",
                best);
    }

    /** What it comes to, and why no single forecast will do. */
    public List<Sentence> findings() {
        HindsightWords hindsight = new HindsightWords(across);
        List<Sentence> findings = new ArrayList<>(List.of(new FutureMoneyWords(across).paragraph()));
        hindsight.whyNotTheLikeliest().ifPresent(findings::add);
        hindsight.worth().ifPresent(findings::add);
        List<Sentence> effects = Stream.concat(effect().stream(), targets().filter(any -> missed().isEmpty()).stream())
                .toList();
        if (!effects.isEmpty()) {
            findings.add(Sentence.joined(effects));
        }
        return findings;
    }

    public List<Sentence> cautions() {
        List<Sentence> cautions = new ArrayList<>();
        targets().filter(any -> !missed().isEmpty()).ifPresent(cautions::add);
        across.plan().gap().map(new GoalWords(study)::gap).ifPresent(cautions::add);
        littleRoom().ifPresent(cautions::add);
        inSomeFutures(future -> new FlowWords(study, totals, future).blindOutlets())
                .map(blind ->
                        blind.then(inSomeFutures(future -> new FlowWords(study, totals, future).sentToBlindOutlets())))
                .ifPresent(cautions::add);
        Stream.<Function<PlanOutcome, Optional<Sentence>>>of(
                        future -> objections(future).costNotAskedFor(),
                        future -> objections(future).freeHaulage(),
                        future -> objections(future).dearerInTheEnd(),
                        future -> objections(future).restsOnTheLastYear())
                .forEach(kind -> inSomeFutures(kind).ifPresent(cautions::add));
        across.plan().notes().forEach(note -> cautions.add(Sentence.plain(note)));
        return cautions;
    }

    public List<Sentence> details() {
        return Account.present(
                inSomeFutures(future -> objections(future).whyDearer()),
                oneOffCosts(),
                inSomeFutures(future -> objections(future).costsThatDoNotMove()),
                inSomeFutures(future -> objections(future).betterYardstick()),
                inSomeFutures(future -> objections(future).roomOutOfReach()));
    }

    private Optional<Sentence> oneOffCosts() {
        Function<PlanOutcome, Optional<Sentence>> costs =
                future -> objections(future).oneOffCosts();
        return FutureNames.sayingTheSame(across.outcomes(), costs).size() > MOST_VERSIONS
                ? Optional.of(Objections.rangeOfOneOffCosts(across.outcomes()))
                : inSomeFutures(costs);
    }

    /** What was skipped for lack of time, and long pauses. */
    public List<Sentence> notes() {
        Map<String, List<String>> where = new LinkedHashMap<>();
        across.outcomes()
                .forEach(future -> future.result()
                        .notes()
                        .forEach(note -> where.computeIfAbsent(note, any -> new ArrayList<>())
                                .add(AcrossFutures.nameOf(future))));
        return where.entrySet().stream()
                .limit(MOST_NOTES)
                .map(note -> inThese(note.getValue(), Sentence.plain(note.getKey())))
                .toList();
    }

    /** The goals with a target that the plan misses in this future. */
    public static List<GoalResult> missedIn(PlanOutcome future) {
        return future.plan().goals().stream().filter(goal -> !goal.isMet()).toList();
    }

    /** "NOx goal by 4%". */
    public static List<String> misses(PlanOutcome future) {
        return missedIn(future).stream()
                .map(goal -> "%s by %s".formatted(goal.goal().name(), GoalWords.missedBy(future.plan(), goal)))
                .toList();
    }

    private Map<String, List<PlanOutcome>> missed() {
        Map<String, List<PlanOutcome>> missed = new LinkedHashMap<>();
        across.outcomes()
                .forEach(future -> missedIn(future)
                        .forEach(goal -> missed.computeIfAbsent(goal.goal().name(), any -> new ArrayList<>())
                                .add(future)));
        return missed;
    }

    private Optional<Sentence> targets() {
        if (across.outcomes().stream()
                .flatMap(future -> future.plan().goals().stream())
                .noneMatch(goal -> goal.goal().aim().hasTarget())) {
            return Optional.empty();
        }
        Map<String, List<PlanOutcome>> missed = missed();
        if (missed.isEmpty()) {
            return Optional.of(Sentence.of("It meets every target in every future."));
        }
        List<Sentence> sentences = new ArrayList<>();
        missed.entrySet().stream()
                .limit(Phrases.MOST_NAMES)
                .forEach(goal -> sentences.add(
                        goal.getValue().size() == across.outcomes().size()
                                ? Sentence.of("It misses {goal} in every future.", name(goal.getKey()))
                                : Sentence.of(
                                        "It misses {goal} if {futures}.",
                                        name(goal.getKey()),
                                        futures.condition(goal.getValue().stream()
                                                .map(AcrossFutures::nameOf)
                                                .toList()))));
        if (missed.size() > Phrases.MOST_NAMES) {
            sentences.add(Sentence.of(
                    "It misses {count} in at least one future.",
                    count(missed.size() - Phrases.MOST_NAMES, "more goal")));
        }
        List<String> clear = across.outcomes().stream()
                .filter(future -> missedIn(future).isEmpty())
                .map(AcrossFutures::nameOf)
                .toList();
        if (!clear.isEmpty()) {
            sentences.add(Sentence.of("It meets every target if {futures}.", futures.condition(clear)));
        }
        return Optional.of(Sentence.joined(sentences));
    }

    /** Where the plan is to blame in any future, all the tight ones are named. */
    private Optional<Sentence> littleRoom() {
        if (across.outcomes().stream()
                .allMatch(future -> objections(future).littleRoom().isEmpty())) {
            return Optional.empty();
        }
        List<String> tight = across.outcomes().stream()
                .filter(future -> future.stretches().stream()
                        .anyMatch(row -> spare(row)
                                < Objections.LITTLE_ROOM * row.treatment().waste()))
                .map(AcrossFutures::nameOf)
                .toList();
        PlanOutcome tightest = across.least(AcrossFutures::leastRoom);
        YearOutcome row = Collections.min(tightest.stretches(), Comparator.comparingDouble(OnePlanWords::spare));
        return Optional.of(Sentence.of(
                "The plants have {little} room for a breakdown or more waste {where}. Spare capacity is {amount}{when} if {future}{outlet}.",
                name(spare(row) > 0 ? "little" : "little or no"),
                tight.size() == across.outcomes().size()
                        ? Sentence.of("in every future")
                        : Sentence.of("if {futures}", futures.condition(tight)),
                amount(spare(row), tightest.flows().treated()),
                tightest.isDated() ? Sentence.of(" in {years}", name(row.label())) : Sentence.of(""),
                futures.condition(AcrossFutures.nameOf(tightest)),
                Sentence.of(
                        spare(row) < -Objections.NOISE * row.treatment().waste()
                                ? ", so the plan then relies on an outlet"
                                : "")));
    }

    private static double spare(YearOutcome row) {
        return row.treatment().total(BuiltIn.SPARE_CAPACITY);
    }

    private Optional<Sentence> effect() {
        List<Measure> measures = Stream.concat(
                        study.measures(Role.EMISSION).stream().limit(MOST_EMISSIONS),
                        Stream.of(totals.mainOutput()).filter(output -> !totals.isWasteTreated(output)))
                .toList();
        return Phrases.movements(
                        measures,
                        measure -> across.meanContrast(future -> totals.contrast(future.result(), measure))
                                .change())
                .map(moves -> Sentence.of(
                        "On average against {yardstick}, {moves}.",
                        name(across.yardstick().name()),
                        moves));
    }

    /** One kind of objection. Futures share a sentence only where it is the same for each of them. */
    private Optional<Sentence> inSomeFutures(Function<PlanOutcome, Optional<Sentence>> objection) {
        List<FutureNames.Said> versions = FutureNames.sayingTheSame(across.outcomes(), objection);
        List<Sentence> sentences = new ArrayList<>();
        versions.stream().limit(MOST_VERSIONS).forEach(said -> sentences.add(inThese(said.futures(), said.words())));
        List<String> others = versions.stream()
                .skip(MOST_VERSIONS)
                .flatMap(said -> said.futures().stream())
                .toList();
        if (!others.isEmpty()) {
            sentences.add(Sentence.of(
                    "This also arises if {futures}, with other figures or plants, and may matter more there.",
                    futures.condition(others)));
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Sentence.joined(sentences));
    }

    private Sentence inThese(List<String> some, Sentence words) {
        return some.size() == across.outcomes().size()
                ? words
                : Sentence.of("If {futures}: {words}", futures.condition(some), words);
    }

    private Objections objections(PlanOutcome future) {
        return new Objections(study, future);
    }

    /** Try it has room for one future. */
    public static Sentence onTryIt(Study study) {
        return Sentence.of(
                "This shows the one plan only in {future}. When your switches are solved, they hold in every future.",
                FutureNames.likeliest(study));
    }

    /** Why there is none. */
    public static Sentence none(Study study, OnePlan plan) {
        Value futures = count(plan.futures().size(), "future");
        if (plan.conflict().isEmpty()) {
            return Sentence.of(
                    "There is no one plan for the {futures} yet: time ran out before one was found or ruled out. {remedy}",
                    futures,
                    PlanWords.RAISE_TIME_LIMIT);
        }
        Conflict conflict = plan.conflict().get();
        Sentence why = conflict.shortfalls().stream()
                .max(Comparator.comparingDouble(UnplacedWaste::waste))
                .map(most -> Sentence.of(
                        "the plan that comes nearest has no room for {waste}{when} if {future}",
                        amount(most.waste(), study.flows().orElseThrow().treated()),
                        most.year().isPresent()
                                ? Sentence.of(" in {year}", year(most.year().getAsInt()))
                                : Sentence.of(""),
                        new FutureNames(study).condition(most.scenario())))
                .orElseGet(() -> conflict.rules().isEmpty()
                        ? Sentence.of("their rules conflict")
                        : Sentence.of("no plan can keep {rules}", HindsightWords.rules(conflict.rules())));
        return Sentence.of("No one plan serves the {futures}: {why}.", futures, why);
    }

    /** For a first page that is not about the one plan; empty if it is, and without futures. */
    static Optional<Sentence> whyItDoesNotLead(Results results, Totals totals) {
        Optional<Leading> leading = results.leading();
        return results.onePlan()
                .filter(any -> leading.flatMap(Leading::onePlan).isEmpty())
                .map(plan -> {
                    List<Sentence> sentences = new ArrayList<>();
                    if (!plan.hasPlan()) {
                        sentences.add(none(results.study(), plan));
                    }
                    leading.ifPresent(other -> sentences.add(Sentence.of(
                            plan.hasPlan()
                                    ? "{scenario} leads because Recommend names it. Its plan is made for that scenario alone."
                                    : "So {scenario} leads, though its plan is made for that scenario alone.",
                            name(Phrases.quoted(other.name())))));
                    AcrossFutures.of(results, totals)
                            .ifPresent(across -> leading.filter(other -> other.result()
                                            .scenario()
                                            .likelihood()
                                            .isPresent())
                                    .flatMap(other -> TriedPlan.ownPlan(other.name(), across))
                                    .ifPresent(tried -> sentences.add(new HindsightWords(across).verdict(tried))));
                    sentences.add(Sentence.of(
                            plan.hasPlan()
                                    ? "The plan for all the futures is under One plan."
                                    : "See One plan for what would give one."));
                    return Sentence.joined(sentences);
                });
    }
}
