package org.plantscope.selection.internal.futures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plantscope.selection.OnePlan;
import org.plantscope.selection.Plan;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.selection.Step;
import org.plantscope.selection.internal.arithmetic.PlanCheck;
import org.plantscope.selection.internal.chosen.KeptRules;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.question.ScenarioTree;
import org.plantscope.selection.internal.rules.Rule;
import org.plantscope.selection.internal.rules.RuleWords;
import org.plantscope.selection.internal.search.GoalsOnly;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Solver;
import org.plantscope.study.Parallel;

/** Each future's own plan, held to its actions in the shared epochs and solved in every other future. */
public final class Trials {
    /** Own plans that start alike fare alike, so they share their solves. */
    private record Task(Set<Step> sharedSteps, Question future) {}

    private record Tried(Plan plan, boolean proven, List<Rule> broken) {}

    private final ScenarioTree tree;
    private final List<ScenarioResult> own;
    private final Solver solver;
    private final Map<Task, Tried> tried = new ConcurrentHashMap<>();

    /** Takes each future's own answer, in their order. */
    public Trials(ScenarioTree tree, List<ScenarioResult> own, Solver solver, Deadline deadline) {
        this.tree = tree;
        this.own = own;
        this.solver = solver;
        Map<Task, Plan> tasks = new LinkedHashMap<>();
        for (Question home : planned()) {
            tried.put(
                    task(home, home),
                    new Tried(planOf(home), own.get(home.index).status() == PlanStatus.OPTIMAL, List.of()));
            tree.futures().forEach(future -> tasks.putIfAbsent(task(home, future), planOf(home)));
        }
        tasks.keySet().removeAll(tried.keySet());
        AtomicInteger left = new AtomicInteger(tasks.size());
        Parallel.map(List.copyOf(tasks.entrySet()), task -> {
            // Most trials are quick, so each may take twice an even share.
            Deadline share = deadline.within(
                    deadline.remaining().dividedBy(Math.max(1, left.getAndDecrement() / (2 * Parallel.cores()))));
            Optional<Tried> result =
                    deadline.hasPassed() ? Optional.empty() : solve(task.getValue(), task.getKey().future, share);
            result.ifPresent(some -> tried.put(task.getKey(), some));
            return result;
        });
    }

    public List<OnePlan.Trial> all() {
        return planned().stream()
                .flatMap(home -> tree.futures().stream()
                        .filter(future -> future != home)
                        .flatMap(future -> Stream.ofNullable(tried.get(task(home, future)))
                                .map(result -> trial(home, future, result))))
                .toList();
    }

    /** How many time ran out on. */
    public int missing() {
        return planned().size() * (tree.futures().size() - 1) - all().size();
    }

    /** The own plans that meet every rule in every future, each as it goes on in them. */
    public List<Policy> servingAll() {
        return planned().stream()
                .map(home -> tree.futures().stream()
                        .flatMap(future -> Stream.ofNullable(tried.get(task(home, future))))
                        .filter(result -> result.broken.isEmpty())
                        .map(Tried::plan)
                        .toList())
                .filter(plans -> plans.size() == tree.futures().size())
                .map(Policy::new)
                .toList();
    }

    private Optional<Tried> solve(Plan held, Question future, Deadline deadline) {
        Question alone = future.asking(future.scenario);
        ScenarioTree single = ScenarioTree.of(alone);
        Courses courses = Courses.of(alone, held);
        Function<List<Rule>, PlanSearch> holding = rules -> {
            PlanSearch search = new PlanSearch(single, rules, solver);
            return search.where(Expression.sum(
                            alone.byRank,
                            plant -> search.plans
                                    .of(alone)
                                    .course(plant)
                                    .differsBefore(courses.of(plant), tree.sharedEpochs()))
                    .atMost(0));
        };
        List<Rule> rules = Rule.allOf(alone);
        GoalsOnly best = GoalsOnly.solve(holding.apply(rules), deadline);
        Optional<GoalsOnly> reached = best.plan().isPresent() || !best.proven()
                ? Optional.of(best)
                : new KeptRules(rules, holding, deadline).search().map(search -> GoalsOnly.solve(search, deadline));
        return reached.flatMap(some ->
                some.plan().map(plan -> new Tried(plan.only(), some.proven(), Rule.broken(rules, plan))));
    }

    private static OnePlan.Trial trial(Question home, Question future, Tried result) {
        return new OnePlan.Trial(
                home.scenario.name(),
                future.scenario.name(),
                result.plan,
                result.proven,
                RuleWords.names(result.broken),
                RuleWords.breaches(result.broken, Policy.of(result.plan)),
                new PlanCheck(future, result.plan).shortfalls());
    }

    private List<Question> planned() {
        return tree.futures().stream()
                .filter(future -> own.get(future.index).plan().isPresent())
                .toList();
    }

    private Plan planOf(Question future) {
        return own.get(future.index).plan().orElseThrow();
    }

    private Task task(Question home, Question future) {
        return new Task(
                Set.copyOf(planOf(home).rows().get(tree.sharedEpochs() - 1).steps()), future);
    }
}
