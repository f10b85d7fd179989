package org.plantscope.efficiency;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.plantscope.efficiency.Fleet.Kind;
import org.plantscope.efficiency.internal.OtherFigures;
import org.plantscope.efficiency.internal.TieBreak;
import org.plantscope.study.Plant;
import org.plantscope.study.Study;

/** Ranks plants by their scores, then by their other figures, and by name only where every figure is the same. */
final class RankOrder {
    private final Fleet fleet;
    private final ToIntFunction<Plant> position;
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, Tie> ties = new HashMap<>();

    RankOrder(Study study, Fleet fleet, Function<Integer, OptionalDouble> strict) {
        this.fleet = fleet;
        position = fleet.index();
        List<List<Plant>> groups = List.of(study.plantsByName());
        for (TieBreak step : List.of(
                TieBreak.lowFirst("score", plant -> -rounded(strict.apply(position.applyAsInt(plant)))),
                TieBreak.lowFirst("emission intensity", plant -> perOutput(plant, Kind.EMISSION)),
                TieBreak.lowFirst("inputs", this::inputsOrEmissionsForThem))) {
            groups = groups.stream()
                    .flatMap(group -> (group.size() == 1 ? List.of(group) : step.split(group)).stream())
                    .toList();
        }
        List<TieBreak> further = new ArrayList<>();
        if (groups.size() < fleet.size()) {
            // The one that makes more; or, of those that make nothing, the one that takes less.
            further.add(TieBreak.lowFirst("size", plant -> -size(plant, Kind.OUTPUT)));
            further.add(TieBreak.lowFirst("size", plant -> size(plant, Kind.INPUT) + size(plant, Kind.EMISSION)));
            further.addAll(new OtherFigures(study).tieBreaks());
        }
        groups.forEach(group -> rank(group, further));
    }

    int rank(Plant plant) {
        return requireNonNull(ranks.get(plant.name()));
    }

    Optional<Tie> tie(Plant plant) {
        return Optional.ofNullable(ties.get(plant.name()));
    }

    /** To 6 decimals. A score such as 65/128 lies on an edge, so the solver's noise is taken off first. */
    private static double rounded(OptionalDouble score) {
        return Math.rint(Math.rint(score.orElse(Double.NEGATIVE_INFINITY) * 1e10) / 1e4);
    }

    private void rank(List<Plant> level, List<TieBreak> further) {
        for (int step = 0; level.size() > 1 && step < further.size(); step++) {
            List<List<Plant>> groups = further.get(step).split(level);
            if (groups.size() > 1) {
                noteTie(level, Optional.of(further.get(step).label()));
                List<TieBreak> rest = further.subList(step + 1, further.size());
                groups.forEach(group -> rank(group, rest));
                return;
            }
        }
        if (level.size() > 1) {
            noteTie(level, Optional.empty());
        }
        level.forEach(plant -> ranks.put(plant.name(), ranks.size() + 1));
    }

    private void noteTie(List<Plant> level, Optional<String> brokenBy) {
        for (Plant plant : level) {
            List<String> others = level.stream()
                    .map(Plant::name)
                    .filter(name -> !name.equals(plant.name()))
                    .toList();
            ties.put(plant.name(), new Tie(others, brokenBy));
        }
    }

    private double inputsOrEmissionsForThem(Plant plant) {
        if (size(plant, Kind.OUTPUT) > 0) {
            return perOutput(plant, Kind.INPUT);
        }
        double emissions = size(plant, Kind.EMISSION);
        return emissions == 0 ? 0 : emissions / size(plant, Kind.INPUT);
    }

    private double perOutput(Plant plant, Kind kind) {
        double outputs = size(plant, Kind.OUTPUT);
        return outputs == 0 ? Double.POSITIVE_INFINITY : size(plant, kind) / outputs;
    }

    /** The mean of its figures of this kind, each over its column's mean. A column of zeros does not count. */
    private double size(Plant plant, Kind kind) {
        int place = position.applyAsInt(plant);
        double sum = 0;
        int count = 0;
        for (int row = 0; row < fleet.rows(); row++) {
            if (fleet.kind(row) == kind && fleet.mean(row) > 0) {
                sum += fleet.figure(place, row) / fleet.mean(row);
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
