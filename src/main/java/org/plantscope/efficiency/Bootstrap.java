package org.plantscope.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/**
 * Simar and Wilson's smoothed bootstrap of the input score. Fleets are drawn behind the frontier that was found, and
 * how far their frontiers fall short of it stands for how far it falls short of the true one.
 */
public final class Bootstrap {
    /** The number of draws when there is time for all. */
    public static final int MOST_DRAWS = 2000;

    /** With fewer, each end of a 95% range would rest on one or two draws. */
    public static final int FEWEST_DRAWS = 100;

    /**
     * The opinions, each with its range or the reason why it has none.
     *
     * @param draws how many fleets were drawn and scored in full
     * @param cutShort whether time ran out first
     */
    public record Result(List<SecondOpinion> opinions, int draws, boolean cutShort) {}

    private final Scorer scorer;
    private final Fleet fleet;
    private final double[] scores;

    /** The plants that get a range. */
    private final List<Integer> ranged;

    private Bootstrap(Study study, Scorer scorer) {
        this.scorer = scorer;
        fleet = Fleet.of(study);
        scores = Sweep.of(fleet, Direction.INPUTS, scorer.part(0, 0)).stream()
                .mapToDouble(blend -> blend.isSolved() ? 1 - Direction.step(blend) : 0)
                .toArray();
        ranged = fleet.positions().stream()
                .filter(plant -> scores[plant] >= PlantScore.PRECISION && (fleet.exists(plant) || isBehind(plant)))
                .toList();
    }

    /** Draws until it has made so many or the scorer's time is up. Draw k has seed k, whichever thread makes it. */
    public static Result addedTo(List<SecondOpinion> opinions, Study study, int draws, Scorer scorer) {
        try {
            return new Bootstrap(study, scorer).result(opinions, draws);
        } catch (Cancellation.OutOfTime beforeAnyDraw) {
            return new Result(opinions, 0, true);
        }
    }

    private boolean isBehind(int plant) {
        return scores[plant] < 1 - PlantScore.PRECISION;
    }

    private Result result(List<SecondOpinion> opinions, int wanted) {
        List<Integer> sample = ranged.stream().filter(fleet::exists).toList();
        if (sample.size() < 2 || sample.stream().noneMatch(this::isBehind)) {
            return new Result(opinions, 0, false);
        }
        SmoothedScores smoothed = new SmoothedScores(
                sample.stream().mapToDouble(plant -> scores[plant]).toArray());
        AtomicInteger done = new AtomicInteger();
        // Only the draws before the first unfinished one count, so that so many draws always give the same ranges.
        List<float[]> draws = Parallel.map(IntStream.range(0, wanted).boxed().toList(), number -> {
                    Optional<float[]> draw = draw(sample, smoothed.draw(sample.size(), new SplittableRandom(number)));
                    scorer.report((double) done.incrementAndGet() / wanted);
                    return draw;
                })
                .stream()
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return new Result(
                draws.size() < FEWEST_DRAWS ? opinions : withRanges(opinions, draws),
                draws.size(),
                draws.size() < wanted);
    }

    /** For each plant with a range, its score over its score against the drawn fleet. Floats halve the memory. */
    private Optional<float[]> draw(List<Integer> sample, double[] distances) {
        try {
            scorer.check();
            double[] factors = new double[fleet.size()];
            Arrays.fill(factors, 1);
            // A candidate is put behind every drawn plant, so that it is not its own peer.
            double furthest = StatUtils.max(distances);
            ranged.forEach(plant -> factors[plant] = scores[plant] * furthest);
            for (int index = 0; index < distances.length; index++) {
                factors[sample.get(index)] = scores[sample.get(index)] * distances[index];
            }
            // A plant and its drawn self lie on one ray, so one score gives the other.
            List<Blend> drawn =
                    Sweep.quietly(fleet.stretched(Direction.INPUTS, factors), ranged, Direction.INPUTS, scorer);
            float[] shares = new float[ranged.size()];
            for (int index = 0; index < shares.length; index++) {
                int plant = ranged.get(index);
                double score = (1 + drawn.get(index).objective()) * factors[plant];
                shares[index] = (float) (scores[plant] / Math.max(scores[plant], score));
            }
            return Optional.of(shares);
        } catch (Cancellation.OutOfTime unfinished) {
            return Optional.empty();
        }
    }

    private List<SecondOpinion> withRanges(List<SecondOpinion> opinions, List<float[]> draws) {
        ToIntFunction<Plant> index = fleet.index();
        int[] places = ranged.stream().mapToInt(Integer::intValue).toArray();
        return Parallel.map(opinions, opinion -> {
            int plant = index.applyAsInt(opinion.plant());
            int place = Arrays.binarySearch(places, plant);
            if (place < 0) {
                return opinion.withBootstrap(Optional.empty(), whyNoRange(scores[plant]));
            }
            double[] shares = draws.stream().mapToDouble(draw -> draw[place]).toArray();
            return opinion.withBootstrap(Optional.of(range(scores[plant], shares)), "");
        });
    }

    /** The true distance exceeds the one found by as much as that exceeds the drawn ones. */
    private static SecondOpinion.Range range(double score, double[] shares) {
        Percentile ends = new Percentile().withEstimationType(Percentile.EstimationType.R_9);
        ends.setData(shares);
        return new SecondOpinion.Range(
                score / (2 - StatUtils.mean(shares)),
                score / (2 - ends.evaluate(2.5)),
                score / (2 - ends.evaluate(97.5)));
    }

    /** For a plant with this input score that got no range. */
    public static String whyNoRange(double score) {
        return score < PlantScore.PRECISION
                ? "No range: it needs an input score above 0."
                : "No range: no blend of existing plants beats this candidate.";
    }
}
