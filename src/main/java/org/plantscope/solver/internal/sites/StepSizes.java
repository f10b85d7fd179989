package org.plantscope.solver.internal.sites;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How far each line's price should move for the same breach. A price matters through the flow that it can shift, so a line
 * of large flows, or of few columns, takes longer steps.
 */
final class StepSizes {
    /** About so many of a line's inflows are in use at once. */
    private static final double INFLOWS_IN_USE = 2;

    private StepSizes() {}

    static double[] of(Program program) {
        double[] flow = new double[program.width()];
        BitSet inflows = new BitSet();
        for (SiteColumns site : program.sites) {
            for (int inflow = 0; inflow < site.inflows.length; inflow++) {
                flow[site.inflows[inflow]] = site.most[inflow];
                inflows.set(site.inflows[inflow]);
            }
            for (int mode = 0; mode < site.runs.length; mode++) {
                flow[site.runs[mode]] = site.capacity[mode];
                flow[site.loads[mode]] = site.capacity[mode];
            }
        }
        for (int pass = 0; pass < 2; pass++) {
            Arrays.stream(program.pricedLines).forEach(line -> passOn(program.lines.get(line), flow));
        }
        double[] steps = new double[program.lines.size()];
        Arrays.stream(program.pricedLines).forEach(line -> steps[line] = step(program.lines.get(line), flow, inflows));
        return steps;
    }

    /** A column that is no site's stands for as much flow as the others in a line with it. */
    private static void passOn(Line line, double[] flow) {
        double perUnit = 0;
        for (int term = 0; term < line.columns.length; term++) {
            perUnit = Math.max(perUnit, flow[line.columns[term]] / Math.abs(line.coefficients[term]));
        }
        for (int term = 0; term < line.columns.length; term++) {
            if (flow[line.columns[term]] == 0) {
                flow[line.columns[term]] = perUnit * Math.abs(line.coefficients[term]);
            }
        }
    }

    private static double step(Line line, double[] flow, BitSet inflows) {
        double ofInflows = 0;
        double ofOthers = 0;
        for (int term = 0; term < line.columns.length; term++) {
            int column = line.columns[term];
            double response = flow[column] > 0 ? line.coefficients[term] * line.coefficients[term] / flow[column] : 0;
            if (inflows.get(column)) {
                ofInflows = Math.max(ofInflows, response);
            } else {
                ofOthers += response;
            }
        }
        double response = INFLOWS_IN_USE * ofInflows + ofOthers;
        return response > 0 ? 1 / response : 0;
    }
}
