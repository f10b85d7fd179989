package org.plantscope.report.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plantscope.workbook.Look.Style;

/**
 * A name above a point of a scatter. Its place and width are shares of the plot's size.
 *
 * @param row in the table behind the chart, from 0
 */
record PointName(int series, int row, String text, double across, double up, double width) {
    private static final int LONGEST = 28;
    private static final double PLOT_WIDTH = Chart.WIDTH * 1.05;
    private static final double LINE_HEIGHT = 0.06;

    /** The names that fit without covering each other. Earlier rows have first call. */
    static List<PointName> fitting(Chart chart, Axis across, Axis up) {
        List<PointName> placed = new ArrayList<>();
        List<Cell> names = chart.pointNames.map(series -> series.cells).orElse(List.of());
        for (int row = 0; row < names.size(); row++) {
            at(chart, row, Lettering.shortened(names.get(row).text, LONGEST), across, up)
                    .filter(name -> placed.stream().noneMatch(name::covers))
                    .ifPresent(placed::add);
        }
        return placed;
    }

    private static Optional<PointName> at(Chart chart, int row, String text, Axis across, Axis up) {
        Cell x = chart.across.cells.get(row);
        return IntStream.range(0, chart.values.size())
                .filter(series ->
                        x.isNumber() && chart.values.get(series).cells.get(row).isNumber())
                .mapToObj(series -> new PointName(
                        series,
                        row,
                        text,
                        across.position(x.number),
                        up.position(chart.values.get(series).cells.get(row).number),
                        Lettering.width(text, Style.NOTE) / PLOT_WIDTH))
                .max(Comparator.comparingDouble(PointName::up));
    }

    private boolean covers(PointName other) {
        return Math.abs(across - other.across) < (width + other.width) / 2 && Math.abs(up - other.up) < LINE_HEIGHT;
    }
}
