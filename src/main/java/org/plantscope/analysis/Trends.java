package org.plantscope.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plantscope.efficiency.PeriodScore;
import org.plantscope.selection.Decision;
import org.plantscope.selection.ScenarioResult;
import org.plantscope.study.History;
import org.plantscope.study.Period;
import org.plantscope.study.Plant;
import org.plantscope.study.Status;
import org.plantscope.study.Study;

/**
 * How the plants have moved over the periods.
 *
 * @param periods their labels, oldest first
 * @param plants every plant of any period: the study's own in its order, then the others by name
 */
public record Trends(List<String> periods, String decidedOn, List<Trend> plants) {
    /** A smaller gain would not show in a percentage with one decimal. */
    private static final double LEAST_GAIN = 1.0005;

    public Trends {
        periods = List.copyOf(periods);
        plants = List.copyOf(plants);
    }

    /**
     * One plant over time.
     *
     * @param scores oldest first, for the periods in which it appears
     * @param markedForClosing by its Status, or by the plan of any scenario
     */
    public record Trend(String plant, List<PeriodScore> scores, boolean markedForClosing) {
        public Trend {
            scores = List.copyOf(scores);
        }

        /** The change into the last period in which it appears. */
        public Optional<PeriodScore.Change> latestChange() {
            return scores.get(scores.size() - 1).change();
        }

        /** By the strict change: the other can rise for a heavy polluter that only pollutes more. */
        public boolean isImproving() {
            return latestChange()
                    .filter(change -> change.strict() >= LEAST_GAIN)
                    .isPresent();
        }

        public boolean isClosingButImproving() {
            return markedForClosing && isImproving();
        }
    }

    static Trends of(Study study, History history, List<PeriodScore> scores, List<ScenarioResult> scenarios) {
        Set<String> closing = Stream.concat(
                        study.plants().stream().filter(plant -> plant.status() == Status.CLOSE),
                        scenarios.stream()
                                .flatMap(result -> result.decisions().stream())
                                .filter(decision -> decision.action() == Decision.Action.CLOSED)
                                .map(Decision::plant))
                .map(Plant::name)
                .collect(Collectors.toSet());
        Map<String, List<PeriodScore>> byPlant =
                scores.stream().collect(Collectors.groupingBy(PeriodScore::plant, TreeMap::new, Collectors.toList()));
        return new Trends(
                history.periods().stream().map(Period::label).toList(),
                history.decidedOn(),
                Stream.concat(study.plants().stream().map(Plant::name), byPlant.keySet().stream())
                        .distinct()
                        .map(plant -> new Trend(plant, requireNonNull(byPlant.get(plant)), closing.contains(plant)))
                        .toList());
    }
}
