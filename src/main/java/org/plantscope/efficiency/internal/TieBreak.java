package org.plantscope.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plantscope.study.Plant;

/**
 * One way to put plants in order: by their figures in turn, low first.
 *
 * @param label what a planner would call those figures, to follow "goes by"
 */
public record TieBreak(String label, Function<Plant, double[]> figures) {
    /** Plants in the same proportions must tie, whatever rounding their units and sums bring. */
    private static final double NOISE = 1e-11;

    public static TieBreak lowFirst(String label, ToDoubleFunction<Plant> figure) {
        return new TieBreak(label, plant -> new double[] {figure.applyAsDouble(plant)});
    }

    /** Best first, with the plants that it cannot tell apart together and in the order in which they came. */
    public List<List<Plant>> split(List<Plant> plants) {
        record Entry(int place, double[] figures) {}
        List<Entry> entries = new ArrayList<>();
        for (Plant plant : plants) {
            entries.add(new Entry(entries.size(), Arrays.stream(figures.apply(plant)).map(each -> each + 0.0).toArray()));
        }
        entries.sort(Comparator.comparing(Entry::figures, Arrays::compare));
        List<List<Plant>> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= entries.size(); end++) {
            if (end == entries.size() || !areLevel(entries.get(end - 1).figures, entries.get(end).figures)) {
                groups.add(entries.subList(start, end).stream()
                        .map(Entry::place)
                        .sorted()
                        .map(plants::get)
                        .toList());
                start = end;
            }
        }
        return groups;
    }

    /** A gap between neighbours, unlike rounding to so many digits, has no edge for noise to fall across. */
    private static boolean areLevel(double[] one, double[] other) {
        return Arrays.equals(one, other)
                || (one.length == 1
                        && other.length == 1
                        && Math.abs(one[0] - other[0]) <= NOISE * Math.min(Math.abs(one[0]), Math.abs(other[0])));
    }
}
