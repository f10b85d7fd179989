package org.plantscope.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.plantscope.efficiency.Ranking;
import org.plantscope.efficiency.Scorer;
import org.plantscope.selection.PlanStatus;
import org.plantscope.selection.Planner;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.solver.Deadline;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Flows;
import org.plantscope.study.Measure;
import org.plantscope.study.Network;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Progress;
import org.plantscope.study.Source;
import org.plantscope.study.Study;
import org.plantscope.study.Transport;

/** Solves a study again and again on seeded variations of its plant figures, within one time limit. */
final class Variations {
    private static final double CONFIDENCE = 0.95;

    /** One variation: each plant's score and rank, and each scenario's open plants, or none if it is impossible. */
    private record Draw(List<OptionalDouble> scores, List<Integer> ranks, List<Optional<BitSet>> open) {}

    private final Study study;
    private final double spread;
    private final List<ScenarioResult> settled;
    private final Solvers solvers;
    private final Cancellation cancellation;
    private final Deadline deadline;

    Variations(Study study, double spread, List<ScenarioResult> scenarios, Solvers solvers, Cancellation cancellation) {
        this.study = study;
        this.spread = spread;
        this.solvers = solvers;
        this.cancellation = cancellation;
        settled = scenarios.stream()
                .filter(result -> result.status() == PlanStatus.OPTIMAL || result.status() == PlanStatus.IMPOSSIBLE)
                .toList();
        deadline = Deadline.after(study.settings().timeLimit(), cancellation);
    }

    Uncertainty run(Progress progress) {
        AtomicInteger done = new AtomicInteger();
        // Only the draws before the first unfinished one count, or the easy draws would be over-represented.
        List<Draw> draws = Parallel.map(
                        IntStream.range(0, Uncertainty.MOST_DRAWS).boxed().toList(), number -> {
                            Optional<Draw> draw = draw(number);
                            progress.report(
                                    "Trying variations of the figures",
                                    (double) done.incrementAndGet() / Uncertainty.MOST_DRAWS);
                            return draw;
                        })
                .stream()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return new Uncertainty(
                spread,
                draws.size(),
                IntStream.range(0, study.plants().size())
                        .boxed()
                        .flatMap(plant -> range(plant, draws).stream())
                        .toList(),
                IntStream.range(0, settled.size())
                        .mapToObj(scenario -> stability(scenario, draws))
                        .toList());
    }

    /** Every figure but the budget, which is set and not measured, moves evenly within the spread and on its own. */
    static Study varied(Study study, double spread, int number) {
        Optional<Measure> budget = study.transport().flatMap(Transport::budget);
        List<Measure> measures = study.measures().stream()
                .filter(measure -> !budget.equals(Optional.of(measure)))
                .sorted(Comparator.comparing(Measure::name))
                .toList();
        SplittableRandom random = new SplittableRandom(number);
        Map<Plant, Plant> varied = new HashMap<>();
        for (Plant plant : study.plantsByName()) {
            Map<String, Double> values = new HashMap<>(plant.values());
            measures.forEach(measure ->
                    values.put(measure.name(), plant.value(measure) * (1 + spread * random.nextDouble(-1, 1))));
            varied.put(plant, new Plant(plant.name(), plant.status(), values));
        }
        return withTheirOwnWaste(study.withPlants(study.plants().stream()
                .map(plant -> requireNonNull(varied.get(plant)))
                .toList()));
    }

    /** Where the supply is what the plants treat today, it moves with those figures. */
    private static Study withTheirOwnWaste(Study study) {
        Optional<Flows> own = study.flows().filter(flows -> flows.network().origin() != Network.Origin.LISTED);
        if (own.isEmpty()) {
            return study;
        }
        Flows flows = own.get();
        Network network = flows.network();
        List<Plant> plants = study.plantsByName().stream().filter(Plant::exists).toList();
        List<Source> sources = network.sources().stream()
                .map(source -> new Source(
                        source.name(),
                        plants.stream()
                                .filter(plant -> network.origin() == Network.Origin.POOLED
                                        || plant.name().equals(source.name()))
                                .mapToDouble(plant -> plant.value(flows.treated()))
                                .sum()))
                .toList();
        return study.withFlows(flows.withNetwork(network.withSources(sources)));
    }

    private Optional<Draw> draw(int number) {
        if (deadline.hasPassed()) {
            return Optional.empty();
        }
        Study varied = varied(study, spread, number);
        Ranking ranking = Ranking.of(varied, new Scorer(solvers, cancellation, Progress.NONE));
        Planner planner = new Planner(varied, ranking::rank, solvers);
        List<Optional<BitSet>> open = new ArrayList<>();
        for (ScenarioResult result : settled) {
            Planner.Selection choice = planner.choose(result.scenario(), deadline);
            if (choice.status() != PlanStatus.OPTIMAL && choice.status() != PlanStatus.IMPOSSIBLE) {
                return Optional.empty();
            }
            open.add(choice.status() == PlanStatus.OPTIMAL ? Optional.of(positions(choice.open())) : Optional.empty());
        }
        return Optional.of(new Draw(
                varied.plants().stream().map(ranking::strictEfficiency).toList(),
                varied.plants().stream().map(ranking::rank).toList(),
                open));
    }

    private BitSet positions(Set<String> names) {
        BitSet positions = new BitSet();
        IntStream.range(0, study.plants().size())
                .filter(plant -> names.contains(study.plants().get(plant).name()))
                .forEach(positions::set);
        return positions;
    }

    private Optional<Uncertainty.ScoreRange> range(int plant, List<Draw> draws) {
        DoubleSummaryStatistics scores = draws.stream()
                .flatMapToDouble(draw -> draw.scores.get(plant).stream())
                .summaryStatistics();
        IntSummaryStatistics ranks =
                draws.stream().mapToInt(draw -> draw.ranks.get(plant)).summaryStatistics();
        return scores.getCount() == 0
                ? Optional.empty()
                : Optional.of(new Uncertainty.ScoreRange(
                        study.plants().get(plant), scores.getMin(), scores.getMax(), ranks.getMin(), ranks.getMax()));
    }

    private Uncertainty.Stability stability(int scenario, List<Draw> draws) {
        ScenarioResult reported = settled.get(scenario);
        List<BitSet> plans =
                draws.stream().flatMap(draw -> draw.open.get(scenario).stream()).toList();
        List<Uncertainty.Chance> chances = new ArrayList<>();
        for (int index = 0; index < study.plants().size() && !plans.isEmpty(); index++) {
            int position = index;
            Plant plant = study.plants().get(position);
            int open = (int) plans.stream().filter(plan -> plan.get(position)).count();
            boolean closeCall = reported.plan()
                    .filter(plan ->
                            (plan.isOpen(plant) ? open : plans.size() - open) < Uncertainty.SAFE_SHARE * plans.size())
                    .isPresent();
            chances.add(new Uncertainty.Chance(
                    plant, (double) open / plans.size(), samplingError(open, plans.size()), closeCall));
        }
        return new Uncertainty.Stability(reported.scenario(), plans.size(), chances);
    }

    /** The longer arm of Wilson's interval, which unlike the usual formula is not 0 when every draw agrees. */
    static double samplingError(int open, int draws) {
        ConfidenceInterval interval = new WilsonScoreInterval().createInterval(draws, open, CONFIDENCE);
        double share = (double) open / draws;
        return Math.max(interval.getUpperBound() - share, share - interval.getLowerBound());
    }
}
