package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How far each row's price should move for the same breach. A price matters through the flow that it can shift, so a row
 * of large flows, or of few columns, takes longer steps.
 */
final class StepSizes {
    /** About so many of a row's inflows are in use at once. */
    private static final double INFLOWS_IN_USE = 2;

    private StepSizes() {}

    static double[] of(SparseProgram program) {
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
            Arrays.stream(program.pricedRows).forEach(row -> passOn(program.rows.get(row), flow));
        }
        double[] steps = new double[program.rows.size()];
        Arrays.stream(program.pricedRows).forEach(row -> steps[row] = step(program.rows.get(row), flow, inflows));
        return steps;
    }

    /** A column that is no site's stands for as much flow as the others in a row with it. */
    private static void passOn(SparseRow row, double[] flow) {
        double perUnit = 0;
        for (int term = 0; term < row.columns.length; term++) {
            perUnit = Math.max(perUnit, flow[row.columns[term]] / Math.abs(row.coefficients[term]));
        }
        for (int term = 0; term < row.columns.length; term++) {
            if (flow[row.columns[term]] == 0) {
                flow[row.columns[term]] = perUnit * Math.abs(row.coefficients[term]);
            }
        }
    }

    private static double step(SparseRow row, double[] flow, BitSet inflows) {
        double ofInflows = 0;
        double ofOthers = 0;
        for (int term = 0; term < row.columns.length; term++) {
            int column = row.columns[term];
            double response = flow[column] > 0 ? row.coefficients[term] * row.coefficients[term] / flow[column] : 0;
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
