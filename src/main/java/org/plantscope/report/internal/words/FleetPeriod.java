package org.plantscope.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plantscope.analysis.Trends;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.efficiency.PeriodScore.Change;

/**
 * The average plant in one period. Averages are geometric, so that catch-up and frontier shift still multiply.
 *
 * @param change over the plants that can be compared with the period before; empty when none can
 * @param sinceStart all changes so far, multiplied; empty from the first period that has no change onwards
 */
public record FleetPeriod(String label, int plants, Optional<Change> change, Optional<Change> sinceStart) {
    /** Oldest first. */
    public static List<FleetPeriod> all(Trends trends) {
        Map<String, List<PeriodScore>> byPeriod = trends.plants().stream()
                .flatMap(trend -> trend.scores().stream())
                .collect(Collectors.groupingBy(PeriodScore::period));
        List<FleetPeriod> periods = new ArrayList<>();
        Optional<Change> sinceStart = Optional.of(new Change(1, 1, 1));
        for (String label : trends.periods()) {
            List<PeriodScore> scores = byPeriod.getOrDefault(label, List.of());
            Optional<Change> change = average(
                    scores.stream().flatMap(score -> score.change().stream()).toList());
            if (!periods.isEmpty()) {
                sinceStart = sinceStart.flatMap(soFar -> change.map(step -> new Change(
                        soFar.productivity() * step.productivity(),
                        soFar.catchUp() * step.catchUp(),
                        soFar.strict() * step.strict())));
            }
            periods.add(new FleetPeriod(label, scores.size(), change, sinceStart));
        }
        return periods;
    }

    private static Optional<Change> average(List<Change> changes) {
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(
                        mean(changes, Change::productivity),
                        mean(changes, Change::catchUp),
                        mean(changes, Change::strict)));
    }

    private static double mean(List<Change> changes, ToDoubleFunction<Change> part) {
        return Math.exp(changes.stream().mapToDouble(part).map(Math::log).sum() / changes.size());
    }
}
