package org.plantscope.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.study.Study;
import org.plantscope.study.Threshold;

/** The statistics that set one ranking or measure beside another. */
final class RankStatistics {
    private RankStatistics() {}

    static Optional<RankComparison> compare(List<PlantScore> scores, Map<String, Double> shareOpen) {
        // Rounded as for the rank, so that plants which score the same also tie here.
        return compare(
                scores.stream()
                        .mapToDouble(
                                score -> shareOpen.getOrDefault(score.plant().name(), 0.0))
                        .toArray(),
                scores.stream()
                        .mapToDouble(score -> Math.rint(
                                score.strictEfficiency().orElse(Double.NEGATIVE_INFINITY) / PlantScore.PRECISION))
                        .toArray());
    }

    /** Rank 1 goes to the highest value. */
    static Optional<RankComparison> compare(double[] shares, double[] efficiencies) {
        if (!varies(shares) || !varies(efficiencies)) {
            return Optional.empty();
        }
        double[] byShare = midRanks(shares);
        double[] byEfficiency = midRanks(efficiencies);
        KolmogorovSmirnovTest.TwoResult distance =
                KolmogorovSmirnovTest.withDefaults().test(byShare, byEfficiency);
        MannWhitneyUTest.Result shift =
                MannWhitneyUTest.withDefaults().with(PValueMethod.ASYMPTOTIC).test(byShare, byEfficiency);
        return Optional.of(new RankComparison(
                shares.length,
                new PearsonsCorrelation().correlation(byShare, byEfficiency),
                new KendallsCorrelation().correlation(byShare, byEfficiency),
                distance.getStatistic(),
                distance.getPValue(),
                shift.getStatistic(),
                Math.min(1, shift.getPValue())));
    }

    static List<EitherOrPair> eitherOrPairs(Study study) {
        Map<String, List<Threshold>> groups = new LinkedHashMap<>();
        study.scenarios().stream()
                .limit(1)
                .flatMap(scenario -> scenario.thresholds().stream())
                .forEach(threshold -> threshold
                        .group()
                        .ifPresent(group -> groups.computeIfAbsent(group, name -> new ArrayList<>())
                                .add(threshold)));
        List<EitherOrPair> pairs = new ArrayList<>();
        groups.forEach((group, members) -> {
            if (members.size() == 2
                    && members.stream()
                            .allMatch(member -> study.builtIn(member.measure()).isEmpty())
                    && !members.get(0).measure().equals(members.get(1).measure())) {
                pairs.add(new EitherOrPair(
                        group,
                        members.get(0),
                        members.get(1),
                        correlation(column(study, members.get(0)), column(study, members.get(1)))));
            }
        });
        return pairs;
    }

    private static double[] column(Study study, Threshold threshold) {
        return study.plantsByName().stream()
                .mapToDouble(plant -> plant.value(threshold.measure()))
                .toArray();
    }

    private static OptionalDouble correlation(double[] first, double[] second) {
        return varies(first) && varies(second)
                ? OptionalDouble.of(new PearsonsCorrelation().correlation(first, second))
                : OptionalDouble.empty();
    }

    private static double[] midRanks(double[] values) {
        return new NaturalRanking()
                .apply(Arrays.stream(values).map(value -> 0 - value).toArray());
    }

    private static boolean varies(double[] values) {
        return Arrays.stream(values).anyMatch(value -> value != values[0]);
    }
}
