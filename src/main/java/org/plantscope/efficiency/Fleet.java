package org.plantscope.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plantscope.study.Measure;
import org.plantscope.study.Plant;
import org.plantscope.study.ReturnsToScale;
import org.plantscope.study.Study;

/** The plants that are scored against each other, as a table of numbers: plants by position, one row of a model each measure. */
final class Fleet {
    /** What a row stands for. Variable returns add a size row, in which every plant counts 1. */
    enum Kind {
        INPUT,
        OUTPUT,
        EMISSION,
        SIZE
    }

    private final List<Plant> plants;
    private final List<Measure> measures;
    private final Kind[] kinds;
    private final double[][] figures;
    private final double[] means;

    Fleet(List<Plant> plants, List<Measure> measures, ReturnsToScale returns) {
        this.plants = plants;
        this.measures = measures;
        kinds = new Kind[measures.size() + (returns == ReturnsToScale.VARIABLE ? 1 : 0)];
        Arrays.setAll(kinds, row -> row < measures.size() ? kindOf(measures.get(row)) : Kind.SIZE);
        figures = new double[kinds.length][plants.size()];
        means = new double[kinds.length];
        for (int plant = 0; plant < plants.size(); plant++) {
            for (int row = 0; row < kinds.length; row++) {
                double figure = kinds[row] == Kind.SIZE ? 1 : plants.get(plant).value(measures.get(row));
                figures[row][plant] = figure;
                means[row] += figure / plants.size();
            }
        }
    }

    static Fleet of(Study study) {
        return of(study, study.settings().returnsToScale());
    }

    static Fleet of(Study study, ReturnsToScale returns) {
        return new Fleet(study.plantsByName(), study.scoredMeasures(), returns);
    }

    int size() {
        return plants.size();
    }

    List<Integer> positions() {
        return IntStream.range(0, size()).boxed().toList();
    }

    Plant plant(int position) {
        return plants.get(position);
    }

    /** The measures of the first rows, in their order. */
    List<Measure> measures() {
        return measures;
    }

    int rows() {
        return kinds.length;
    }

    Kind kind(int row) {
        return kinds[row];
    }

    boolean has(Kind kind) {
        return Arrays.asList(kinds).contains(kind);
    }

    double figure(int plant, int row) {
        return figures[row][plant];
    }

    double mean(int row) {
        return means[row];
    }

    boolean isZeroInAll(int plant, Kind kind) {
        return IntStream.range(0, rows()).allMatch(row -> kinds[row] != kind || figure(plant, row) == 0);
    }

    /** The plant's figures, each times its row's weight, added up. */
    double weigh(int plant, double[] weights) {

        double sum = 0;
        for (int row = 0; row < weights.length; row++) {
            sum += weights[row] * figures[row][plant];
        }
        return sum;
    }

    /** The same for every plant at once, row by row, which the processor does several times faster. */
    double[] weighAll(double[] weights) {
        double[] sums = new double[size()];
        for (int row = 0; row < weights.length; row++) {
            double weight = weights[row];
            double[] ofRow = figures[row];
            for (int plant = 0; plant < sums.length; plant++) {
                sums[plant] += weight * ofRow[plant];
            }
        }
        return sums;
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
