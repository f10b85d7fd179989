package org.plantscope.selection.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.selection.Conflict;
import org.plantscope.selection.Remedy;
import org.plantscope.selection.RuleKind;
import org.plantscope.selection.UnplacedWaste;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Edits;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleType;
import org.plantscope.selection.internal.rules.RuleWords;
import org.plantscope.selection.internal.rules.Traits;
import org.plantscope.selection.internal.rules.WasteDemand;
import org.plantscope.selection.internal.search.Attempt;
import org.plantscope.selection.internal.search.Found;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Study;

/** Explains an impossible scenario: the fewest rules that conflict, and the nearest numbers that would give a plan. */
public final class Diagnosis {
    private static final int MOST_REMEDIES = 6;

    /** A long list of plants must leave room for the other remedies. */
    private static final int MOST_SINGLE_PLANTS = 3;

    private final ScenarioTree tree;
    private final Question question;
    private final Solver solver;
    private final Deadline deadline;
    private final List<Rule> rules;

    private final List<String> notes = new ArrayList<>();

    public Diagnosis(ScenarioTree tree, Solver solver, Deadline deadline) {
        this.tree = tree.onAverage();
        question = tree.first();
        this.solver = solver;
        this.deadline = deadline;
        // By name, so that the order of the futures does not decide which of them is blamed.
        rules = Rule.allOf(tree).stream()
                .sorted(Comparator.comparing(rule -> rule.question().scenario.name()))
                .toList();
    }

    public Conflict conflict() {
        Deadline halfTheTime = deadline.within(deadline.remaining().dividedBy(2));
        if (question.isDated()
                && question.scenario.hasBenchmarkGoal()
                && search(List.of()).any(halfTheTime).provesThereIsNoPlan()) {
            return noPlantForTheBenchmark();
        }
        MinimalConflict narrowing = new MinimalConflict(some -> search(some).any(halfTheTime));
        List<Rule> conflict = narrowing.among(ofFirstYearThatFails(halfTheTime).orElse(rules));
        if (!narrowing.isMinimal()) {
            notes.add(
                    "Time ran out while narrowing down the conflict, so some of the rules named may play no part in it.");
        }
        List<UnplacedWaste> shortfalls = LackOfRoom.in(
                tree, conflict, solver, deadline.within(deadline.remaining().dividedBy(3)));
        List<Remedy> remedies = Stream.concat(byDecidingAgain().stream(), remedies(conflict).stream())
                .toList();
        if (remedies.isEmpty() && deadline.hasPassed()) {
            notes.add("Time ran out before a change that gives a plan was found. Raise the Time limit to get one.");
        }
        String clash = "No %s can meet %s.".formatted(tree.isSingle() ? "plan" : "one plan", RuleWords.rules(conflict));
        String explanation = shortfalls.isEmpty()
                ? clash + (tree.isSingle() ? new RoomWords(question, conflict).sentence() : "")
                : LackOfRoom.sentence(tree, shortfalls) + " " + clash;
        return new Conflict(RuleWords.names(conflict), explanation, remedies, shortfalls);
    }

    /** The sooner the futures may part, the more plans there are, so the latest year that works is found by halving. */
    private Optional<Remedy> byDecidingAgain() {
        int works = 0;
        int tooLate = tree.isSingle() ? 0 : tree.sharedEpochs();
        while (tooLate - works > 1) {
            int middle = (works + tooLate) / 2;
            if (new PlanSearch(tree.sharing(middle), rules, solver)
                    .any(deadline.within(deadline.remaining().dividedBy(4)))
                    .found()
                    .isPresent()) {
                works = middle;
            } else {
                tooLate = middle;
            }
        }
        return works == 0
                ? Optional.empty()
                : Optional.of(new Remedy(
                        List.of(),
                        "Enter %d for Decide again in, if you will know by then which future has come."
                                .formatted(
                                        question.epochs.get(works).firstYear().orElseThrow())));
    }

    public List<String> notes() {
        return notes;
    }

    /** A year that no plan can serve is easier to see and to mend than a conflict between years. */
    private Optional<List<Rule>> ofFirstYearThatFails(Deadline limit) {
        Deadline share = limit.within(limit.remaining().dividedBy(2));
        return question.cases.stream()
                .takeWhile(during -> question.cases.size() > 1 && !share.hasPassed())
                .map(during -> rules.stream()
                        .filter(rule -> !rule.changesWithTheYears() || rule.row() == during.index())
                        .toList())
                .filter(some -> search(some).any(share).provesThereIsNoPlan())
                .findFirst();
    }

    /** The plants' lives are facts and no rules, so here no rule is to blame. */
    private Conflict noPlantForTheBenchmark() {
        String when = question.cases.stream()
                .filter(during -> question.plants.stream()
                        .allMatch(plant -> during.index() < question.startOfLife(plant)
                                || during.index() >= question.endOfLife(plant, Optional.empty())))
                .map(OperatingCase::when)
                .findFirst()
                .orElse("");
        return new Conflict(
                List.of("Last year"),
                "A benchmark goal needs an open plant in every year, but no plant can run as it is" + when
                        + ". Give a plant a later Last year, add a candidate, or take out the benchmark goals.",
                List.of());
    }

    private List<Remedy> remedies(List<Rule> conflict) {
        List<Remedy> remedies = new ArrayList<>();
        WasteDemand.allowingShortfall(conflict)
                .flatMap(edit -> tried(List.of(edit), ""))
                .ifPresent(remedies::add);
        List<Rule> listed =
                conflict.stream().filter(rule -> isList(rule.kind())).toList();
        for (List<Rule> alike : Rule.alike(listed)) {
            if (remedies.size() < MOST_SINGLE_PLANTS && !deadline.hasPassed()) {
                remedies.addAll(byChanging(inEveryYear(alike.get(0))));
            }
        }
        for (List<Rule> alike : Rule.alike(Rule.without(conflict, listed))) {
            if (remedies.size() < MOST_REMEDIES && !deadline.hasPassed()) {
                remedies.addAll(byChanging(inEveryYear(alike.get(0))));
            }
        }
        if (remedies.isEmpty()) {
            byChangingSeveral(conflict, this::firstToEase).ifPresent(remedies::add);
        }
        if (!listed.isEmpty() && !deadline.hasPassed() && remedies.stream().noneMatch(Diagnosis::changesListsOnly)) {
            byChangingSeveral(conflict, this::listsFirst)
                    .filter(remedy -> remedy.edits().stream().anyMatch(edit -> isList(edit.kind())))
                    .filter(remedy ->
                            remedies.stream().noneMatch(other -> remedy.edits().containsAll(other.edits())))
                    .ifPresent(remedy -> remedies.add(0, remedy));
        }
        remedies.sort(Comparator.comparing(remedy -> !changesListsOnly(remedy)));
        return remedies;
    }

    private static boolean isList(RuleKind kind) {
        return RuleType.of(kind).traits().asRemedy() == Traits.AsRemedy.FIRST;
    }

    private static boolean changesListsOnly(Remedy remedy) {
        return remedy.edits().stream().allMatch(edit -> isList(edit.kind()));
    }

    /** Easing a plant's demand would change its figures, which other rules may rest on, so that comes last. */
    private List<Rule> firstToEase(List<Rule> conflict) {
        return inEveryYear(conflict.stream()
                .min(Comparator.comparing(rule -> rule.traits().asRemedy() == Traits.AsRemedy.LAST))
                .orElseThrow());
    }

    /** A whole list at once, which is quicker than a conflict for each plant. What is needless is put back later. */
    private List<Rule> listsFirst(List<Rule> conflict) {
        return conflict.stream()
                .map(Rule::kind)
                .filter(Diagnosis::isList)
                .findFirst()
                .map(list -> rules.stream().filter(rule -> rule.kind() == list).toList())
                .orElseGet(() -> firstToEase(conflict));
    }

    /** Any one threshold of an either-or group can be eased. */
    private List<Remedy> byChanging(List<Rule> alike) {
        int members = alike.get(0).thresholds().size();
        List<List<Rule>> ways = members == 0
                ? List.of(alike)
                : IntStream.range(0, members)
                        .mapToObj(member ->
                                alike.stream().map(rule -> rule.only(member)).toList())
                        .toList();
        PlanSearch search = search(Rule.without(rules, alike));
        return search.any(deadline).found().stream()
                .flatMap(anyPlan -> ways.stream().flatMap(way -> nearest(search, anyPlan, way).stream()))
                .toList();
    }

    /** With several conflicts, one rule of each has to give. */
    private Optional<Remedy> byChangingSeveral(List<Rule> firstConflict, UnaryOperator<List<Rule>> toEase) {
        List<Rule> ignored = new ArrayList<>();
        List<Rule> conflict = firstConflict;
        while (!conflict.isEmpty()) {
            ignored.addAll(toEase.apply(conflict));
            List<Rule> kept = Rule.without(rules, ignored);
            Attempt attempt = search(kept).any(deadline);
            if (attempt.found().isPresent()) {
                return withoutNeedless(ignored, attempt.found().get());
            }
            conflict =
                    attempt.proven() ? new MinimalConflict(some -> search(some).any(deadline)).among(kept) : List.of();
        }
        return Optional.empty();
    }

    private Optional<Remedy> withoutNeedless(List<Rule> ignored, Found anyPlan) {
        List<Rule> needed = ignored;
        Found plan = anyPlan;
        for (List<Rule> alike : Rule.alike(ignored)) {
            List<Rule> fewer = Rule.without(needed, alike);
            Optional<Found> other =
                    search(Rule.without(rules, fewer)).any(deadline).found();
            if (other.isPresent()) {
                needed = fewer;
                plan = other.get();
            }
        }
        NearestPlan nearest = new NearestPlan(search(Rule.without(rules, needed)), plan, deadline);
        List<Remedy.Edit> edits = nearest.edits(needed);
        return tried(edits, ending(nearest, edits)).or(() -> withLeaveToUseOutlets(edits));
    }

    /** What an added outlet takes counts as Waste to outlets, so a threshold on that may have to give as well. */
    private Optional<Remedy> withLeaveToUseOutlets(List<Remedy.Edit> edits) {
        Diagnosis rest = new Diagnosis(edited(edits), solver, deadline);
        return Rule.alike(rest.rules).stream()
                .filter(alike -> alike.get(0).thresholds().stream()
                        .anyMatch(threshold -> question.study
                                .builtIn(threshold.measure())
                                .equals(Optional.of(BuiltIn.WASTE_TO_OUTLETS))))
                .flatMap(alike -> rest.byChanging(alike).stream())
                .findFirst()
                .flatMap(more -> tried(
                        Stream.concat(edits.stream(), more.edits().stream()).toList(), ""));
    }

    private Optional<Remedy> nearest(PlanSearch search, Found anyPlan, List<Rule> ignored) {
        NearestPlan nearest = new NearestPlan(search, anyPlan, deadline);
        List<Remedy.Edit> edits = nearest.edits(ignored);
        return tried(edits, ending(nearest, edits));
    }

    private static String ending(NearestPlan nearest, List<Remedy.Edit> edits) {
        if (nearest.ranOutOfTime()) {
            return "; a much smaller change may do, but time ran out";
        }
        boolean isLimit =
                nearest.isNearest() && edits.size() == 1 && edits.get(0).value().isPresent();
        return isLimit ? ", the nearest number that the other rules allow" : "";
    }

    private Optional<Remedy> tried(List<Remedy.Edit> edits, String ending) {
        ScenarioTree edited = edited(edits);
        if (edits.isEmpty()
                || new PlanSearch(edited, Rule.allOf(edited), solver)
                        .any(deadline)
                        .found()
                        .isEmpty()) {
            return Optional.empty();
        }
        String instructions = RuleWords.edits(tree, edits);
        return Optional.of(new Remedy(
                edits, Character.toUpperCase(instructions.charAt(0)) + instructions.substring(1) + ending + "."));
    }

    private List<Rule> inEveryYear(Rule rule) {
        return rules.stream().filter(rule::isLike).toList();
    }

    private PlanSearch search(List<Rule> some) {
        return new PlanSearch(tree, some, solver);
    }

    private ScenarioTree edited(List<Remedy.Edit> edits) {
        Study edited = Edits.apply(question.study.withScenarios(tree.scenarios()), edits);
        return tree.asking(edited, edited.scenarios());
    }
}
