package org.plantscope.efficiency;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plantscope.solver.internal.dense.DenseProgram.Sense;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Study;
import org.plantscope.study.WorthLimit;

/** The plants that are scored against each other, as a table of numbers: plants by position, one row of a model each measure. */
final class Fleet {
    /** What a row stands for. Variable returns add a size row, in which every plant counts 1. */
    enum Kind {
        INPUT(Sense.AT_MOST),
        OUTPUT(Sense.AT_LEAST),
        EMISSION(Sense.AT_MOST),
        SIZE(Sense.EQUAL);

        /** How a blend that is no worse compares with the plant. */
        final Sense noWorse;

        Kind(Sense noWorse) {
            this.noWorse = noWorse;
        }
    }

    private final List<Plant> plants;
    private final List<Measure> measures;
    private final List<Swap> swaps;
    private final Kind[] kinds;
    private final boolean[] fixed;
    private final boolean[] existing;
    private final double[][] figures;
    private final double[] means;
    private final int[] swappedAway;

    Fleet(List<Plant> plants, List<Measure> measures, ReturnsToScale returns, List<WorthLimit> limits) {
        this.plants = plants;
        this.measures = measures;
        swaps = Swap.of(limits, measures);
        kinds = new Kind[measures.size() + (returns == ReturnsToScale.VARIABLE ? 1 : 0)];
        fixed = new boolean[kinds.length];
        existing = new boolean[plants.size()];
        figures = new double[plants.size()][];
        means = new double[kinds.length];
        for (int row = 0; row < kinds.length; row++) {
            kinds[row] = row < measures.size() ? kindOf(measures.get(row)) : Kind.SIZE;
            fixed[row] = row < measures.size() && measures.get(row).fixed();
        }
        for (int plant = 0; plant < plants.size(); plant++) {
            take(plant);
        }
        swappedAway = swaps.isEmpty()
                ? new int[0]
                : swaps.stream()
                        .mapToInt(Swap::better)
                        .filter(row -> kinds[row] != Kind.OUTPUT)
                        .distinct()
                        .toArray();
    }

    /** The same plants with other figures. The means only set the scale of rows, so they stay. */
    private Fleet(Fleet same, double[][] figures) {
        plants = same.plants;
        measures = same.measures;
        swaps = same.swaps;
        kinds = same.kinds;
        fixed = same.fixed;
        existing = same.existing;
        means = same.means;
        swappedAway = same.swappedAway;
        this.figures = figures;
    }

    static Fleet of(Study study) {
        return of(study, study.settings().returnsToScale());
    }

    static Fleet of(Study study, ReturnsToScale returns) {
        return new Fleet(
                study.plantsByName(),
                study.scoredMeasures(),
                returns,
                study.settings().worth());
    }

    Fleet withoutWorth() {
        return new Fleet(
                plants, measures, has(Kind.SIZE) ? ReturnsToScale.VARIABLE : ReturnsToScale.CONSTANT, List.of());
    }

    /** With the figures that the direction moves multiplied by each plant's factor. */
    Fleet stretched(Direction direction, double[] factors) {
        double[][] stretched = new double[size()][];
        for (int plant = 0; plant < size(); plant++) {
            stretched[plant] = figures[plant].clone();
            for (int row = 0; row < rows(); row++) {
                if (direction.of(this, row) != 0) {
                    stretched[plant][row] *= factors[plant];
                }
            }
        }
        return new Fleet(this, stretched);
    }

    int size() {
        return plants.size();
    }

    /** Finds a plant's position by its name, in a fleet of one period. */
    ToIntFunction<Plant> index() {
        Map<String, Integer> positions = new HashMap<>();
        for (int position = 0; position < size(); position++) {
            positions.put(plant(position).name(), position);
        }
        return plant -> requireNonNull(positions.get(plant.name()), plant.name());
    }

    List<Integer> positions() {
        return IntStream.range(0, size()).boxed().toList();
    }

    /** The plants that may be others' peers: a candidate is not. */
    Pool existing() {
        int[] positions = new int[size()];
        int count = 0;
        for (int plant = 0; plant < positions.length; plant++) {
            if (existing[plant]) {
                positions[count++] = plant;
            }
        }
        return new Pool(this, Arrays.copyOf(positions, count));
    }

    boolean exists(int plant) {
        return existing[plant];
    }

    Plant plant(int position) {
        return plants.get(position);
    }

    /** The measures of the first rows, in their order. */
    List<Measure> measures() {
        return measures;
    }

    List<Swap> swaps() {
        return swaps;
    }

    /** The rows of the inputs and emissions that a swap can lower, in order. */
    int[] swappedAway() {
        return swappedAway;
    }

    int rows() {
        return kinds.length;
    }

    Kind kind(int row) {
        return kinds[row];
    }

    boolean isFixed(int row) {
        return fixed[row];
    }

    boolean has(Kind kind) {
        return count(kind) > 0;
    }

    int count(Kind kind) {
        int count = 0;
        for (Kind ofRow : kinds) {
            count += ofRow == kind ? 1 : 0;
        }
        return count;
    }

    /** Whether any row of this kind is in the plants' control. */
    boolean controls(Kind kind) {
        for (int row = 0; row < kinds.length; row++) {
            if (kinds[row] == kind && !fixed[row]) {
                return true;
            }
        }
        return false;
    }

    double figure(int plant, int row) {
        return figures[plant][row];
    }

    double mean(int row) {
        return means[row];
    }

    boolean isZeroInAll(int plant, Kind kind) {
        for (int row = 0; row < kinds.length; row++) {
            if (kinds[row] == kind && figure(plant, row) != 0) {
                return false;
            }
        }
        return true;
    }

    private void take(int plant) {
        existing[plant] = plants.get(plant).exists();
        figures[plant] = new double[kinds.length];
        for (int row = 0; row < kinds.length; row++) {
            double figure = kinds[row] == Kind.SIZE ? 1 : plants.get(plant).value(measures.get(row));
            figures[plant][row] = figure;
            means[row] += figure / plants.size();
        }
    }

    private static Kind kindOf(Measure measure) {
        return switch (measure.role()) {
            case INPUT -> Kind.INPUT;
            case GOOD_OUTPUT -> Kind.OUTPUT;
            case EMISSION -> Kind.EMISSION;
            case OTHER -> throw new IllegalArgumentException(measure.name() + " is not scored");
        };
    }
}
