package org.plantscope.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
        List<double[]> values = plants.stream().map(this::withoutMinusZero).toList();
        List<Integer> order = IntStream.range(0, plants.size())
                .boxed()
                .sorted(Comparator.comparing(values::get, Arrays::compare))
                .toList();
        List<List<Plant>> groups = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= order.size(); end++) {
            if (end == order.size() || !areLevel(values.get(order.get(end - 1)), values.get(order.get(end)))) {
                List<Integer> level = order.subList(start, end);
                groups.add(level.stream().sorted().map(plants::get).toList());
                start = end;
            }
        }
        return groups;
    }

    private double[] withoutMinusZero(Plant plant) {
        return Arrays.stream(figures.apply(plant)).map(each -> each + 0.0).toArray();
    }

    /** A gap between neighbours, unlike rounding to so many digits, has no edge for noise to fall across. */
    private static boolean areLevel(double[] one, double[] other) {
        return Arrays.equals(one, other)
                || (one.length == 1
                        && other.length == 1
                        && Math.abs(one[0] - other[0]) <= NOISE * Math.min(Math.abs(one[0]), Math.abs(other[0])));
    }
}
