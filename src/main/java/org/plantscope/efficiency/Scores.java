package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.plantscope.solver.Outcome;
import org.plantscope.solver.SolverFault;
import org.plantscope.study.Measure;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Role;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Both efficiencies, the rank, the plants to learn from and the targets, for every plant of a study. */
public final class Scores {
    /** As a share of the plant's figure. Less could come of a score that is 1 only to its precision. */
    private static final double LEAST_TO_SPARE = 10 * PlantScore.PRECISION;

    private final Ranking ranking;
    private final Fleet fleet;
    private final List<Blend> equalEmissions;
    private final List<Blend> withoutWorth;
    private final Scorer scorer;

    /** A plant that a blend beats leaves less slack than that blend, so it is nobody's peer. */
    private final Pool unbeaten;

    private Scores(Ranking ranking, Scorer scorer) {
        this.ranking = ranking;
        this.scorer = scorer;
        fleet = ranking.fleet;
        unbeaten = Pool.of(
                fleet,
                fleet.positions().stream()
                        .filter(plant -> !ranking.blends.get(plant).isSolved()
                                || Direction.step(ranking.blends.get(plant)) < PlantScore.PRECISION)
                        .toList());
        withoutWorth = fleet.swaps().isEmpty()
                ? ranking.blends
                : Sweep.of(fleet.withoutWorth(), Direction.STRICT, scorer.part(0.3, 0.3));
        equalEmissions = fleet.has(Fleet.Kind.EMISSION)
                ? Sweep.of(fleet, Direction.EQUAL_EMISSIONS, scorer.part(0.3, 0.7))
                : withoutWorth;
    }

    /** In the study's order. */
    public static List<PlantScore> of(Study study, Scorer scorer) {
        Scores scores = new Scores(Ranking.of(study, scorer.part(0, 0.3)), scorer);
        AtomicInteger done = new AtomicInteger();
        return Parallel.map(study.plants(), plant -> {
            PlantScore score = scores.score(plant);
            scorer.report(0.7 + 0.3 * done.incrementAndGet() / study.plants().size());
            return score;
        });
    }

    private PlantScore score(Plant plant) {
        int position = ranking.position(plant);
        OptionalDouble strict = ranking.strictEfficiency(plant);
        List<Peer> peers = List.of();
        Map<String, Double> targets = new LinkedHashMap<>();
        String note = note(position, strict);
        if (strict.isPresent()) {
            Blend target = target(position);
            note = note.isEmpty() ? swaps(target, position) : note;
            peers = target.weights().entrySet().stream()
                    .map(peer -> new Peer(fleet.plant(peer.getKey()).name(), peer.getValue()))
                    .sorted(Peer.HEAVIEST_FIRST)
                    .toList();
            for (int row = 0; row < fleet.measures().size(); row++) {
                if (!fleet.isFixed(row)) {
                    targets.put(
                            fleet.measures().get(row).name(),
                            withoutNoise(target.figure(fleet, row), fleet.figure(position, row)));
                }
            }
        }
        return new PlantScore(
                plant,
                ranking.rank(plant),
                Ranking.efficiency(fleet, equalEmissions.get(position)),
                strict,
                peers,
                targets,
                note,
                Ranking.efficiency(fleet, withoutWorth.get(position)),
                PlantScore.isOne(strict) ? spare(plant, targets) : Map.of(),
                ranking.order.tie(plant));
    }

    /** The score never asks for less input, so it cannot show this. */
    private Map<Measure, Double> spare(Plant plant, Map<String, Double> targets) {
        Map<Measure, Double> spare = new LinkedHashMap<>();
        for (Measure measure : fleet.measures()) {
            double now = plant.value(measure);
            double less = now - targets.getOrDefault(measure.name(), now);
            if (measure.role() == Role.INPUT && less > LEAST_TO_SPARE * now) {
                spare.put(measure, less);
            }
        }
        return spare;
    }

    private Blend target(int plant) {
        Blend strict = ranking.blends.get(plant);
        Envelope envelope = scorer.envelope(fleet, plant);
        Pool face = envelope.face(strict, unbeaten);
        Blend target = envelope.bestWithMargin(
                margin -> new RemainingSlack(-strict.objective() - margin),
                blend -> blend.isSolved() || blend.outcome() == Outcome.UNBOUNDED,
                face,
                face);
        if (target.outcome() == Outcome.UNBOUNDED) {
            // Some plant makes another output from nothing, so no blend has the most slack.
            return strict;
        }
        if (!target.isSolved()) {
            throw new SolverFault(
                    "No targets could be worked out for " + fleet.plant(plant).name());
        }
        // A twin would do as well, but a plant that nothing beats has only itself to learn from.
        boolean isBest = Direction.step(strict) == 0 && -target.objective() < PlantScore.PRECISION;
        return isBest ? target.ofOnly(plant) : target;
    }

    /** Where a swap is needed, the plants to learn from do not reach the targets by themselves. */
    private String swaps(Blend target, int plant) {
        List<String> ahead = new ArrayList<>();
        List<String> behind = new ArrayList<>();
        for (int row = 0; row < fleet.measures().size(); row++) {
            double gain = target.swapped(row) * (fleet.kind(row) == Fleet.Kind.OUTPUT ? 1 : -1);
            double size = fleet.figure(plant, row) > 0 ? fleet.figure(plant, row) : fleet.mean(row);
            if (Math.abs(gain) > 1e-9 * size) {
                (gain > 0 ? behind : ahead).add(fleet.measures().get(row).name());
            }
        }
        return ahead.isEmpty() || behind.isEmpty()
                ? ""
                : "Its blend falls short on " + Words.list(behind) + ", and by Worth makes up for that on "
                        + Words.list(ahead) + ".";
    }

    private static double withoutNoise(double target, double now) {
        return Math.abs(target - now) <= 1e-9 * now ? now : target;
    }

    private String note(int plant, OptionalDouble strict) {
        boolean makesNothing = fleet.isZeroInAll(plant, Fleet.Kind.OUTPUT);
        if (strict.isEmpty() && !makesNothing && !Direction.STRICT.moves(fleet, plant)) {
            return "No score: all its good output and emissions are Fixed or 0, so a score has nothing to improve on. It is ranked last.";
        }
        if (strict.isEmpty()) {
            return makesNothing
                    ? "No score: it has no good output, and nothing else that a score could improve on, so it is ranked last."
                    : "No score: it is compared with a plant that makes output from no input at all, so any gain looks possible. It is ranked last.";
        }
        if (Direction.step(ranking.blends.get(plant)) > 1 + PlantScore.PRECISION
                && fleet.controls(Fleet.Kind.EMISSION)) {
            return beyondZero(plant);
        }
        return makesNothing ? "It has no good output." : "";
    }

    /** Why a step can ask for more than all of a plant's emissions. */
    private String beyondZero(int plant) {
        if (fleet.isZeroInAll(plant, Fleet.Kind.EMISSION)) {
            return "It scores 0: it reports no emissions, and other plants with none would make more than twice its output.";
        }
        for (int row = 0; row < fleet.rows(); row++) {
            if (Direction.STRICT.of(fleet, row) < 0 && fleet.figure(plant, row) > 0) {
                return "It scores 0: by the limits on Worth, what a blend saves on a Fixed emission outweighs all its other emissions.";
            }
        }
        return "It scores 0: it has only Fixed emissions, and a blend of plants would make more than twice its output.";
    }
}
