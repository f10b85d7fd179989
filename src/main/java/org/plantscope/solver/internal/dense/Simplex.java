package org.plantscope.solver.internal.dense;

import java.util.Optional;

/**
 * The revised simplex method on an explicit inverse, which goes on from where it stood when columns are added. It has
 * no cure for cycling or rounding: it gives an optimum only with its proof, and leaves all else to a library's solver.
 */
public final class Simplex {
    private static final double WORTH_ENTERING = 1e-11;
    private static final double LEAST_PIVOT = 1e-9;
    private static final double NOTHING = 1e-12;
    private static final double CLOSED = 1e-11;
    private static final int PIVOTS_A_ROW = 50;

    /** Variables are numbered with the rows' slacks first, then the columns. This one only fills a gap in a row. */
    private static final int STAND_IN = -1;

    private final DenseProgram program;
    private final int rows;
    private final int[] basis;
    private final double[][] inverse;
    private final double[] levels;
    private final double[] prices;
    private final double[] direction;
    private boolean feasible;
    private int pivotsLeft;

    /** The program's rows must be complete. */
    public Simplex(DenseProgram program) {
        this.program = program;
        rows = program.rows;
        basis = new int[rows];
        inverse = new double[rows][];
        levels = new double[rows];
        prices = new double[rows];
        direction = new double[rows];
        pivotsLeft = PIVOTS_A_ROW * rows;
        for (int row = 0; row < rows; row++) {
            double limit = program.limits[row];
            int slack = program.slacks[row];
            boolean slackFits = slack != 0 && slack * limit >= 0;
            basis[row] = slackFits ? row : STAND_IN;
            inverse[row] = new double[rows];
            inverse[row][row] = slackFits ? slack : Math.copySign(1, limit);
            levels[row] = Math.abs(limit);
        }
    }

    /** Pivots until no column helps. False if the cost seems to have no floor, or the pivots do not end. */
    public boolean improve() {
        while (pivotsLeft-- > 0) {
            feasible = feasible || gapsAreClosed();
            price();
            int entering = entering();
            if (entering < 0) {
                return true;
            }
            aim(entering);
            int leaving = leaving();
            if (leaving < 0) {
                return false;
            }
            pivot(entering, leaving);
        }
        return false;
    }

    /** After {@link #improve}, a further column of no cost would help if it is worth more than nothing at these. */
    public double[] prices() {
        return prices;
    }

    public Optional<DenseAnswer> provenOptimum() {
        double[] values = new double[program.columns];
        for (int place = 0; place < rows; place++) {
            if (basis[place] >= rows) {
                values[basis[place] - rows] = Math.max(0, levels[place]);
            }
        }
        return feasible && program.isOptimal(values, prices)
                ? Optional.of(new DenseAnswer(program.cost(values), values, prices.clone()))
                : Optional.empty();
    }

    private boolean gapsAreClosed() {
        for (int place = 0; place < rows; place++) {
            if (basis[place] == STAND_IN && levels[place] > CLOSED) {
                return false;
            }
        }
        return true;
    }

    /** Until the rows hold, all that costs anything is the gaps in them. */
    private double cost(int variable) {
        if (feasible) {
            return variable >= rows ? program.costs[variable - rows] : 0;
        }
        return variable == STAND_IN ? 1 : 0;
    }

    private void price() {
        for (int row = 0; row < rows; row++) {
            prices[row] = 0;
        }
        for (int place = 0; place < rows; place++) {
            double cost = cost(basis[place]);
            if (cost != 0) {
                addTimes(prices, cost, inverse[place]);
            }
        }
        for (int variable : basis) {
            // A row with room to spare has no price, not even a rounding error of one.
            if (variable != STAND_IN && variable < rows) {
                prices[variable] = 0;
            }
        }
    }

    private int entering() {
        int best = -1;
        double most = WORTH_ENTERING;
        for (int variable = 0; variable < rows + program.columns; variable++) {
            double gain = variable < rows
                    ? program.slacks[variable] * prices[variable]
                    : DenseProgram.dot(prices, program.entries[variable - rows]) - cost(variable);
            if (gain > most && !isBasic(variable)) {
                best = variable;
                most = gain;
            }
        }
        return best;
    }

    private boolean isBasic(int variable) {
        for (int basic : basis) {
            if (basic == variable) {
                return true;
            }
        }
        return false;
    }

    private void aim(int entering) {
        for (int place = 0; place < rows; place++) {
            direction[place] = entering < rows
                    ? program.slacks[entering] * inverse[place][entering]
                    : DenseProgram.dot(inverse[place], program.entries[entering - rows]);
        }
    }

    /** Harris's test: of the variables that run out first, or all but first, the one with the largest pivot. */
    private int leaving() {
        double longest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < rows; place++) {
            double fall = fall(place);
            if (fall > LEAST_PIVOT && room(place) + NOTHING < longest * fall) {
                longest = (room(place) + NOTHING) / fall;
            }
        }
        int leaving = -1;
        double largest = LEAST_PIVOT;
        for (int place = 0; place < rows; place++) {
            double fall = fall(place);
            if (fall > largest && room(place) <= longest * fall) {
                leaving = place;
                largest = fall;
            }
        }
        return leaving;
    }

    /** A gap that has been closed may not move either way. */
    private double fall(int place) {
        return feasible && basis[place] == STAND_IN ? Math.abs(direction[place]) : direction[place];
    }

    private double room(int place) {
        return levels[place] < 0 || (feasible && basis[place] == STAND_IN) ? 0 : levels[place];
    }

    private void pivot(int entering, int leaving) {
        double scale = 1 / direction[leaving];
        double step = room(leaving) * scale;
        double[] pivotRow = inverse[leaving];
        for (int row = 0; row < rows; row++) {
            pivotRow[row] *= scale;
        }
        for (int place = 0; place < rows; place++) {
            if (place != leaving && direction[place] != 0) {
                addTimes(inverse[place], -direction[place], pivotRow);
                levels[place] -= step * direction[place];
            }
        }
        levels[leaving] = step;
        basis[leaving] = entering;
    }

    private static void addTimes(double[] sum, double factor, double[] added) {
        for (int index = 0; index < sum.length; index++) {
            sum[index] += factor * added[index];
        }
    }
}
