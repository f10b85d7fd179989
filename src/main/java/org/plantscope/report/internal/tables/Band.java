package org.plantscope.report.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.plantscope.efficiency.PlantScore;
import org.plantscope.report.internal.document.DataTable;
import org.plantscope.report.internal.document.NumberStyle;
import org.plantscope.report.internal.document.Section;
import org.plantscope.report.internal.document.TableChart;
import org.plantscope.report.internal.document.TableColumn;
import org.plantscope.study.Words;

/** How many plants have a figure in some range. A range takes in its lower end and not its upper. */
public record Band(String name, long plants) {
    private static final int TENTHS = 10;
    private static final int FIFTHS = 5;
    private static final double[] CHANGE_STEPS = {-0.1, -0.05, -0.01, 0.01, 0.05, 0.1};

    public static List<Band> ofScores(double[] scores) {
        List<Band> bands = new ArrayList<>(List.of(of("under 0.1", scores, score -> step(score, TENTHS) < 1)));
        for (int tenth = 1; tenth < TENTHS; tenth++) {
            int wanted = tenth;
            String upper = tenth + 1 == TENTHS ? "1" : "0." + (tenth + 1);
            bands.add(of("0." + tenth + "–" + upper, scores, score -> step(score, TENTHS) == wanted));
        }
        bands.add(of("1 (efficient)", scores, score -> step(score, TENTHS) >= TENTHS));
        return bands;
    }

    public static List<Band> ofShares(double[] shares) {
        return ofShares(shares, "never", "always");
    }

    /** For loads as shares of capacity. */
    static List<Band> ofLoads(double[] shares) {
        return ofShares(shares, "empty", "full");
    }

    private static List<Band> ofShares(double[] shares, String none, String all) {
        List<Band> bands = new ArrayList<>(List.of(of(none, shares, share -> share == 0)));
        int width = 100 / FIFTHS;
        for (int fifth = 0; fifth < FIFTHS; fifth++) {
            int wanted = fifth;
            String name = (fifth == 0 ? "under " : fifth * width + "–") + (fifth + 1) * width + "%";
            bands.add(of(name, shares, share -> share > 0 && step(share, FIFTHS) == wanted));
        }
        bands.add(of(all, shares, share -> step(share, FIFTHS) >= FIFTHS));
        return bands;
    }

    /** For changes as fractions. */
    public static List<Band> ofChanges(double[] changes) {
        List<Band> bands = new ArrayList<>();
        for (int index = 0; index <= CHANGE_STEPS.length; index++) {
            double from = index == 0 ? Double.NEGATIVE_INFINITY : CHANGE_STEPS[index - 1];
            double to = index == CHANGE_STEPS.length ? Double.POSITIVE_INFINITY : CHANGE_STEPS[index];
            String name = index == 0
                    ? "under " + signed(to)
                    : signed(from) + (Double.isFinite(to) ? " to " + signed(to) : " or more");
            bands.add(of(name, changes, change -> change >= from && change < to));
        }
        return bands;
    }

    /** Puts the bands on the page, and returns their chart. */
    public static TableChart chart(Section section, String title, String header, List<Band> bands) {
        TableColumn<Band> names = TableColumn.names(header, Band::name);
        TableColumn<Band> counts = TableColumn.figures("Plants", band -> NumberStyle.WHOLE.of((double) band.plants()));
        section.heading(title);
        DataTable<Band> table = section.table(bands, List.of(names, counts));
        return TableChart.columns(title, table.series(names), "Plants", List.of(table.series(counts)));
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Words.percent(change);
    }

    private static int step(double figure, int steps) {
        return (int) Math.floor((figure + PlantScore.PRECISION) * steps);
    }

    private static Band of(String name, double[] figures, DoublePredicate inside) {
        return new Band(name, DoubleStream.of(figures).filter(inside).count());
    }
}
