package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.plantscope.solver.SolverFault;
import org.plantscope.study.Measure;
import org.plantscope.study.Parallel;
import org.plantscope.study.Plant;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Study;
import org.plantscope.study.Words;

/** Each plant's mean ratio of outputs to inputs and emissions, at the prices that suit each existing plant best. */
public final class CrossEfficiency {
    /** Beside the largest price, a smaller one is rounding, which would pass for a ratio where the rest are zeros. */
    private static final double NO_PRICE = 1e-12;

    /** One existing plant's best prices, all zero or more, and the score that they give it. */
    private static final class Judge {
        private final int plant;
        private final double score;
        private final double[] prices;

        Judge(int plant, double score, double[] prices) {
            this.plant = plant;
            this.score = score;
            this.prices = prices;
        }
    }

    private final Scorer scorer;
    private final Fleet fleet;
    private final Pool existing;
    private final List<Blend> inputs;
    private final Pool leaders;

    /** The existing plants' totals before each position, and from it on. Taking one from the whole would lose digits. */
    private final double[][] before;

    private final double[][] from;

    private CrossEfficiency(Study study, Scorer scorer) {
        this.scorer = scorer;
        // Even the kindest prices can tie, and the order of Measures must not choose between them.
        List<Measure> measures = study.scoredMeasures().stream()
                .map(measure -> new Measure(measure.name(), measure.role(), measure.unit()))
                .sorted(Comparator.comparing(Measure::name))
                .toList();
        fleet = new Fleet(study.plantsByName(), measures, ReturnsToScale.CONSTANT, List.of());
        existing = fleet.existing();
        inputs = Sweep.of(fleet, Direction.INPUTS, scorer.part(0, 0.5));
        leaders = Sweep.peersIn(fleet, inputs);
        before = new double[fleet.size() + 1][fleet.rows()];
        from = new double[fleet.size() + 1][fleet.rows()];
        for (int first = 0; first < fleet.size(); first++) {
            int last = fleet.size() - 1 - first;
            for (int row = 0; row < fleet.rows(); row++) {
                before[first + 1][row] = before[first][row] + (fleet.exists(first) ? fleet.figure(first, row) : 0);
                from[last][row] = from[last + 1][row] + (fleet.exists(last) ? fleet.figure(last, row) : 0);
            }
        }
    }

    /** The same opinions of the study's plants, each with its cross-efficiency or the reason why it has none. */
    public static List<SecondOpinion> addedTo(List<SecondOpinion> opinions, Study study, Scorer scorer) {
        CrossEfficiency cross = new CrossEfficiency(study, scorer);
        List<Judge> judges = Parallel.map(cross.fleet.positions(), cross::judge).stream()
                .flatMap(Optional::stream)
                .toList();
        ToIntFunction<Plant> index = cross.fleet.index();
        return Parallel.map(opinions, opinion -> cross.judged(opinion, index.applyAsInt(opinion.plant()), judges));
    }

    /** A plant that uses and emits nothing has no best prices. */
    private Optional<Judge> judge(int plant) {
        Blend own = inputs.get(plant);
        if (!fleet.exists(plant) || !own.isSolved()) {
            return Optional.empty();
        }
        double score = Math.max(0, Math.min(1, 1 + own.objective()));
        List<Double> others = new ArrayList<>();
        for (int row = 0; row < fleet.rows(); row++) {
            others.add(before[plant][row] + from[plant + 1][row]);
        }
        Envelope envelope = scorer.envelope(fleet, plant);
        Blend kindest = envelope.bestWithMargin(
                margin -> new KindestPrices(Math.max(0, score - margin), others),
                CrossEfficiency::givesOthersAnything,
                leaders,
                existing);
        if (!kindest.isSolved()) {
            throw new SolverFault(
                    "No prices could be worked out for " + fleet.plant(plant).name());
        }
        return Optional.of(new Judge(plant, score, prices(givesOthersAnything(kindest) ? kindest : own, envelope)));
    }

    /** Where no prices do, the rule has nothing to choose by. */
    private static boolean givesOthersAnything(Blend blend) {
        return blend.isSolved() && blend.objective() > NO_PRICE;
    }

    private double[] prices(Blend blend, Envelope envelope) {
        double[] prices = new double[fleet.rows()];
        double largest = 0;
        for (int row = 0; row < prices.length; row++) {
            prices[row] = blend.prices()[row] * (fleet.kind(row) == Fleet.Kind.OUTPUT ? 1 : -1);
            largest = Math.max(largest, prices[row] / envelope.perUnit(row));
        }
        for (int row = 0; row < prices.length; row++) {
            if (prices[row] / envelope.perUnit(row) < NO_PRICE * largest) {
                prices[row] = 0;
            }
        }
        return prices;
    }

    private SecondOpinion judged(SecondOpinion opinion, int plant, List<Judge> judges) {
        scorer.check();
        double sum = 0;
        int count = 0;
        for (Judge judge : judges) {
            double ratio = judge.plant == plant ? judge.score : ratio(plant, judge.prices);
            if (Double.isFinite(ratio)) {
                sum += fleet.exists(plant) ? Math.min(1, ratio) : ratio;
                count++;
            }
        }
        if (count == 0) {
            return opinion.withCrossEfficiency(
                    OptionalDouble.empty(),
                    "No cross-efficiency: it uses and emits nothing that any plant gives weight to.");
        }
        String note = count == judges.size()
                ? ""
                : "Its cross-efficiency leaves out " + Words.count(judges.size() - count, "plant")
                        + " that gave no weight to what it uses or emits.";
        if (sum / count > 1 + PlantScore.PRECISION) {
            note += " A candidate's cross-efficiency can be above 1.";
        }
        return opinion.withCrossEfficiency(OptionalDouble.of(sum / count), note.strip());
    }

    private double ratio(int plant, double[] prices) {
        double made = 0;
        double used = 0;
        for (int row = 0; row < prices.length; row++) {
            if (fleet.kind(row) == Fleet.Kind.OUTPUT) {
                made += prices[row] * fleet.figure(plant, row);
            } else {
                used += prices[row] * fleet.figure(plant, row);
            }
        }
        return made / used;
    }
}
