package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plantscope.solver.Site;
import org.plantscope.solver.Variable;

/** A {@link Site} by column numbers: four figures for each mode, and two for each inflow. */
public final class SiteColumns {
    final int[] runs;
    final int[] loads;
    final double[] least;
    final double[] capacity;
    final int[] inflows;
    final double[] most;

    public SiteColumns(Site site, ToIntFunction<Variable> column) {
        runs = site.modes().stream().map(Site.Mode::runs).mapToInt(column).toArray();
        loads = site.modes().stream().map(Site.Mode::load).mapToInt(column).toArray();
        least = site.modes().stream().mapToDouble(Site.Mode::least).toArray();
        capacity = site.modes().stream().mapToDouble(Site.Mode::capacity).toArray();
        inflows =
                site.inflows().stream().map(Site.Inflow::share).mapToInt(column).toArray();
        most = site.inflows().stream().mapToDouble(Site.Inflow::most).toArray();
    }

    SiteColumns(SiteColumns site, IntUnaryOperator number) {
        runs = Arrays.stream(site.runs).map(number).toArray();
        loads = Arrays.stream(site.loads).map(number).toArray();
        inflows = Arrays.stream(site.inflows).map(number).toArray();
        least = site.least;
        capacity = site.capacity;
        most = site.most;
    }

    IntStream columns() {
        return Stream.of(runs, loads, inflows).flatMapToInt(Arrays::stream);
    }

    /** With a box's upper limits, above 0 if the site may run; with its lower ones, if it must. */
    double running(double[] values) {
        double running = 0;
        for (int column : runs) {
            running += values[column];
        }
        return running;
    }
}
