package org.plantscope.selection;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.plantscope.selection.internal.chosen.ChosenPlants;
import org.plantscope.selection.internal.explain.Answers;
import org.plantscope.selection.internal.futures.OnePlanSearch;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.selection.internal.search.Stages;
import org.plantscope.selection.internal.worth.Placement;
import org.plantscope.selection.internal.worth.TradeOffCurve;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solver;
import org.plantscope.solver.Solvers;
import org.plantscope.study.AspectWeights;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Choices;
import org.plantscope.study.Plant;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;

/** Answers the scenarios of one study. Several threads may use it at once. */
public final class Planner {
    /** The names of the open plants; none when there is no plan. */
    public record Selection(PlanStatus status, Set<String> open) {}

    private static final Scenario NO_RULES = new Scenario(
            "Base", 1, OptionalInt.empty(), Set.of(), Set.of(), AspectWeights.ALL_ONE, List.of(), List.of());

    private final Study study;
    private final ToIntFunction<Plant> rank;
    private final Solver solver;

    public Planner(Study study, ToIntFunction<Plant> rank, Solvers solvers) {
        this.study = study;
        this.rank = rank;
        solver = solvers.integer();
    }

    /** The best plan with a reason for each decision, or why there is none, within the study's time limit. */
    public ScenarioResult answer(Scenario scenario, Cancellation cancellation) {
        Deadline deadline = Deadline.after(study.settings().timeLimit(), cancellation);
        Question question = new Question(study, scenario, rank);
        List<DoingNothing> doingNothing = question.hasFlows()
                ? Placement.yardstick(question, Courses.doingNothing(question), solver, Answers.timeToPlace(deadline))
                : List.of();
        PlanSearch all = new PlanSearch(question, solver);
        return Answers.of(all, Stages.solve(all, deadline), List.of(doingNothing), solver, deadline)
                .get(0);
    }

    /**
     * The one plan for the study's futures, within one time limit. The trials of their own plans and the value of waiting
     * share another.
     *
     * @param answers to the study's scenarios, or at least to its futures
     */
    public OnePlan acrossFutures(List<ScenarioResult> answers, Cancellation cancellation) {
        return new OnePlanSearch(futures(answers), own(answers), solver, cancellation).answer();
    }

    /** The recommended plan's scenario with the plants as the planner chose them, within one time limit. */
    public Optional<YourPlan> answer(Choices choices, ScenarioResult recommended, Cancellation cancellation) {
        return answer(choices, recommended, recommended.plan().orElseThrow(), cancellation);
    }

    /** The same, for switches that were made on another plan, whose dates the other plants then keep. */
    public Optional<YourPlan> answer(
            Choices choices, ScenarioResult recommended, Plan switchedOn, Cancellation cancellation) {
        ScenarioTree alone = ScenarioTree.of(new Question(study, recommended.scenario(), rank));
        return new ChosenPlants(alone, List.of(recommended), recommended, Policy.of(switchedOn), choices, solver)
                .solve(Deadline.after(study.settings().timeLimit(), cancellation));
    }

    /** The same, for switches that were made on the one plan. They hold in every future. */
    public Optional<YourPlan> answer(
            Choices choices, OnePlan start, List<ScenarioResult> answers, Cancellation cancellation) {
        return new ChosenPlants(
                        futures(answers),
                        start.futures(),
                        start.likeliest(),
                        plansOf(start.futures()).orElseThrow(),
                        choices,
                        solver)
                .solve(Deadline.after(study.settings().timeLimit(), cancellation));
    }

    /** The result with the other's plan as its yardstick. For a study with flows, and another scenario that has a plan. */
    public ScenarioResult compared(ScenarioResult result, ScenarioResult yardstick, Cancellation cancellation) {
        Question question = new Question(study, result.scenario(), rank);
        Courses actions = Courses.of(question, yardstick.plan().orElseThrow());
        Deadline deadline = Answers.timeToPlace(Deadline.after(study.settings().timeLimit(), cancellation));
        return result.against(new ComparedWith(
                yardstick.scenario().name(), Placement.yardstick(question, actions, solver, deadline)));
    }

    /** Only which plants stay open, with no shipments, reasons or remedies. */
    public Selection choose(Scenario scenario, Deadline deadline) {
        Stages stages = Stages.choosePlants(new PlanSearch(new Question(study, scenario, rank), solver), deadline);
        return new Selection(
                stages.status(), stages.plan().map(plan -> plan.only().open()).orElse(Set.of()));
    }

    /** The curve that the setting Trade-off asks for, within one time limit, with these answers marked beside it. */
    public TradeOff tradeOff(List<ScenarioResult> answers, Cancellation cancellation) {
        Scenario rules = study.scenarios().stream().findFirst().orElse(NO_RULES);
        Deadline deadline = Deadline.after(study.settings().timeLimit(), cancellation);
        return new TradeOffCurve(new Question(study, rules, rank), solver, deadline).beside(answers);
    }

    private ScenarioTree futures(List<ScenarioResult> answers) {
        return ScenarioTree.of(study, rank, plansOf(own(answers)));
    }

    static List<ScenarioResult> own(List<ScenarioResult> answers) {
        return answers.stream()
                .filter(result -> result.scenario().likelihood().isPresent())
                .toList();
    }

    /** Empty unless each of them has a plan. */
    static Optional<Policy> plansOf(List<ScenarioResult> results) {
        List<Plan> plans =
                results.stream().flatMap(result -> result.plan().stream()).toList();
        return plans.size() == results.size() ? Optional.of(new Policy(plans)) : Optional.empty();
    }
}
