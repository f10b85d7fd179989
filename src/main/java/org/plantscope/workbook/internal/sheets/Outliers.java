package org.plantscope.workbook.internal.sheets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plantscope.study.Role;
import org.plantscope.study.Words;
import org.plantscope.workbook.internal.sheets.slips.MissingCodes;
import org.plantscope.workbook.table.Entry;
import org.plantscope.workbook.table.Findings;

/**
 * Warns of a figure that seems to be a code, or in the wrong unit. Real columns span many orders of magnitude, so a figure must be
 * far off for a plant of its size, and also stand clear of the other plants. All distances are powers of ten.
 */
final class Outliers {
    private static final double FAR = Math.log10(200);
    private static final double CLEAR = Math.log10(20);
    private static final int FEWEST_PLANTS = 3;
    /** More than this many, in a fleet of any size, are a kind of plant and not slips. */
    private static final int MOST_SLIPS = 10;

    private Outliers() {}

    static void warn(List<MeasureColumn> columns, int plants, Findings findings) {
        List<Entry> codes = columns.stream()
                .flatMap(column -> MissingCodes.among(column.asRead()).stream())
                .toList();
        MissingCodes.warn(
                codes,
                "One such figure can move every plant's score, and the plan. Enter the real one, or set the plant's Status to 'leave out'.",
                findings);
        Set<String> questioned = codes.stream().map(Entry::cell).collect(Collectors.toSet());
        double[][] offsets =
                columns.stream().map(column -> offsets(column, plants)).toArray(double[][]::new);
        int[] scored = IntStream.range(0, columns.size())
                .filter(m -> columns.get(m).measure().role() != Role.OTHER)
                .toArray();
        for (int m = 0; m < columns.size(); m++) {
            MeasureColumn column = columns.get(m);
            boolean isScored = column.measure().role() != Role.OTHER;
            double[] forSize = isScored ? allowingForSize(offsets, scored, m) : offsets[m];
            for (int side : new int[] {1, -1}) {
                for (int plant : standingClear(forSize, side)) {
                    if (side * offsets[m][plant] >= CLEAR
                            && !questioned.contains(column.cell(plant).cell())) {
                        warn(column, plant, forSize[plant], isScored, findings);
                    }
                }
            }
        }
    }

    private static void warn(MeasureColumn column, int plant, double offset, boolean scored, Findings findings) {
        Entry cell = column.cell(plant);
        findings.warning(
                cell,
                cell.holds() + ", in the order of "
                        + Words.number(Math.pow(10, Math.max(3, Math.floor(Math.abs(offset))))) + " times "
                        + (offset > 0 ? "more" : "less") + " than is usual for "
                        + column.measure().name()
                        + (scored ? " at a plant of this size. One such figure can move every plant's score" : "")
                        + ". Check its unit and its decimal point.");
    }

    /** How far each figure lies from the middle of its column; NaN for zeros and errors. */
    private static double[] offsets(MeasureColumn column, int plants) {
        double[] logs = IntStream.range(0, plants)
                .mapToDouble(plant -> Math.abs(column.value(plant)))
                .map(size -> size > 0 ? Math.log10(size) : Double.NaN)
                .toArray();
        double middle = median(logs);
        return Arrays.stream(logs).map(log -> log - middle).toArray();
    }

    private static double[] allowingForSize(double[][] offsets, int[] scored, int measure) {
        double[] result = new double[offsets[measure].length];
        double[] others = new double[scored.length];
        for (int plant = 0; plant < result.length; plant++) {
            for (int i = 0; i < scored.length; i++) {
                others[i] = scored[i] == measure ? Double.NaN : offsets[scored[i]][plant];
            }
            double size = median(others);
            result[plant] = offsets[measure][plant] - (Double.isNaN(size) ? 0 : size);
        }
        return result;
    }

    /** The few plants at one end that are far out, with a wide gap between them and the rest. */
    private static List<Integer> standingClear(double[] offsets, int side) {
        if (Arrays.stream(offsets).noneMatch(offset -> side * offset >= FAR)) {
            return List.of();
        }
        List<Integer> order = IntStream.range(0, offsets.length)
                .filter(plant -> !Double.isNaN(offsets[plant]))
                .boxed()
                .sorted(Comparator.comparingDouble(plant -> -side * offsets[plant]))
                .toList();
        for (int count = Math.min(MOST_SLIPS, order.size() / FEWEST_PLANTS); count > 0; count--) {
            double last = side * offsets[order.get(count - 1)];
            if (last >= FAR && last - side * offsets[order.get(count)] >= CLEAR) {
                return order.subList(0, count);
            }
        }
        return List.of();
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }
}
