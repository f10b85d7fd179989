package org.plantscope.efficiency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.History;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/** Scores every period, and measures each plant's change against the best practice of all periods pooled. */
public final class Productivity {
    /** A plant's step to the best blends of its own period, and of all periods. */
    private record Steps(double inPeriod, double pooled, double pooledStrict) {
        PeriodScore.Change since(Steps before) {
            return new PeriodScore.Change(
                    (1 + before.pooled) / (1 + pooled),
                    (1 + before.inPeriod) / (1 + inPeriod),
                    (1 + before.pooledStrict) / (1 + pooledStrict));
        }
    }

    private Productivity() {}

    /** Oldest period first, and plants in name order within each. */
    public static List<PeriodScore> of(Study study, History history, Scorer scorer) {
        List<Fleet> fleets = history.periods().stream()
                .map(period -> Fleet.of(study.withPlants(period.plants())))
                .toList();
        List<Plant> all = fleets.stream()
                .flatMap(fleet -> fleet.positions().stream().map(fleet::plant))
                .toList();
        Fleet pool = new Fleet(
                all,
                study.scoredMeasures(),
                study.settings().returnsToScale(),
                study.settings().worth());
        List<Blend> pooled = Sweep.of(pool, Direction.EQUAL_EMISSIONS, scorer.part(0, 0.25));
        List<Blend> pooledStrict = Sweep.of(pool, Direction.STRICT, scorer.part(0.25, 0.5));
        List<PeriodScore> scores = new ArrayList<>();
        Map<String, Steps> before = Map.of();
        for (int period = 0; period < fleets.size(); period++) {
            Fleet fleet = fleets.get(period);
            Scorer share = scorer.part(0.5, 1).part((double) period / fleets.size(), (period + 1.0) / fleets.size());
            List<Blend> equal = Sweep.of(fleet, Direction.EQUAL_EMISSIONS, share.part(0, 0.5));
            List<Blend> strict = Sweep.of(fleet, Direction.STRICT, share.part(0.5, 1));
            Map<String, Steps> now = new HashMap<>();
            for (int plant : fleet.positions()) {
                String name = fleet.plant(plant).name();
                Blend inPool = pooled.get(scores.size());
                Blend strictInPool = pooledStrict.get(scores.size());
                Optional<PeriodScore.Change> change = Optional.empty();
                if (equal.get(plant).isSolved() && inPool.isSolved() && strictInPool.isSolved()) {
                    Steps steps = new Steps(
                            Direction.step(equal.get(plant)), Direction.step(inPool), Direction.step(strictInPool));
                    now.put(name, steps);
                    change = Optional.ofNullable(before.get(name)).map(steps::since);
                }
                scores.add(new PeriodScore(
                        name,
                        history.periods().get(period).label(),
                        Ranking.efficiency(fleet, equal.get(plant)),
                        Ranking.efficiency(fleet, strict.get(plant)),
                        change));
            }
            before = now;
        }
        return scores;
    }
}
