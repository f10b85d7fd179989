package org.plantscope.solver.internal.decomposition;

import java.util.Arrays;
import org.plantscope.solver.Deadline;

/** Raises a relaxation's bound by moving its prices, and averages its solutions into a nearly valid one (the volume algorithm). */
final class VolumeAlgorithm {
    /** A yes-or-no column whose average is this near 0 or 1 is as good as decided. */
    static final double DECIDED = 0.03;

    private static final double FIRST_PACE = 0.1;
    private static final double FASTEST_PACE = 2;
    private static final double SPEEDING = 1.3;
    private static final double SLOWING = 0.66;
    private static final int FAILURES_BEFORE_SLOWING = 10;
    private static final double FIRST_BLEND = 0.1;
    private static final double LEAST_BLEND = 0.01;
    /** In multiples of the largest cost. Where a box has no solution, prices would grow until rounding swamped the bound. */
    private static final double DEAREST_PRICE = 1e4;

    private static final int ROUND = 50;
    private static final int FEW_ROUNDS = 10;
    private static final int MANY_ROUNDS = 60;
    private static final double WORTHWHILE_GAIN = 0.1;
    private static final double LEAST_GAIN = 0.001;
    private static final double NEAREST_AIM = 1e-3;
    private static final double FARTHEST_AIM = 0.05;

    /** The best prices so far, and their bound. */
    final double[] prices;

    double bound;

    /** By the program's columns. */
    final double[] average;

    private final LagrangianBound relaxation;
    private final SparseProgram program;
    private final double[] steps;
    private final double[] averageSums;
    private final double[] direction;
    private final double[] trial;
    private double pace = FIRST_PACE;
    private double mostBlend = FIRST_BLEND;
    private int failures;

    /** The average is kept divided by this, so that an update touches only the columns in use. */
    private double scale = 1;

    VolumeAlgorithm(LagrangianBound relaxation, double[] steps, double[] startPrices) {
        this.relaxation = relaxation;
        this.steps = steps;
        program = relaxation.program;
        prices = new double[startPrices.length];
        Arrays.setAll(prices, row -> withinLimits(row, startPrices[row]));
        bound = relaxation.bound(prices);
        average = new double[program.width()];
        averageSums = relaxation.sums.clone();
        direction = new double[prices.length];
        trial = new double[prices.length];
        addToAverage(1);
    }

    /** From prices near the best: goes on until the bound is enough, or a round closes too little of the gap. */
    void climb(double enough, Deadline deadline) {
        int round = 0;
        while (gainOfRound(enough) > WORTHWHILE_GAIN && ++round < FEW_ROUNDS && !deadline.hasPassed()) {
            rescale();
        }
        finish();
    }

    /** From prices near the best, with nothing to beat: takes a fixed number of steps. */
    void climbFully(Deadline deadline) {
        for (int round = 0; round < FEW_ROUNDS / 2 && !deadline.hasPassed(); round++) {
            gainOfRound(Double.POSITIVE_INFINITY);
            rescale();
        }
        finish();
    }

    /** From any prices: goes on, with ever finer steps, until the bound is enough or stops rising. */
    void climbToTheTop(double enough, Deadline deadline) {
        for (int round = 0;
                round < MANY_ROUNDS && bound < enough && mostBlend > LEAST_BLEND && !deadline.hasPassed();
                round++) {
            if (gainOfRound(enough) < LEAST_GAIN) {
                mostBlend *= SLOWING;
            }
            rescale();
        }
        finish();
    }

    /** As a share of the gap that is left; 0 once none is. */
    private double gainOfRound(double enough) {
        double before = bound;
        for (int step = 0; step < ROUND && bound < enough; step++) {
            step(aim(enough));
        }
        return bound < enough ? (bound - before) / (Math.min(aim(enough), enough) - bound) : 0;
    }

    /** Leaves the relaxation at the best prices. */
    private void finish() {
        rescale();
        relaxation.bound(prices);
    }

    /** A little beyond the target, or the steps would shrink to nothing just short of it. */
    private double aim(double target) {
        double size = Math.max(1, Math.abs(bound));
        return Math.min(Math.max(target, bound) + NEAREST_AIM * size, bound + FARTHEST_AIM * size);
    }

    private void step(double aim) {
        double length = 0;
        for (int row : program.pricedRows) {
            direction[row] = breach(row, averageSums[row]);
            length += steps[row] * direction[row] * direction[row];
        }
        double stride = length > 0 ? pace * (aim - bound) / length : 0;
        for (int row : program.pricedRows) {
            trial[row] = withinLimits(row, prices[row] + stride * steps[row] * direction[row]);
        }
        double tried = relaxation.bound(trial);
        double agreement = 0;
        double ownLength = 0;
        for (int row : program.pricedRows) {
            double breach = breach(row, relaxation.sums[row]);
            agreement += steps[row] * breach * direction[row];
            ownLength += steps[row] * breach * breach;
        }
        double apart = length - 2 * agreement + ownLength;
        double blend =
                Math.max(mostBlend / 10, Math.min(mostBlend, apart > 0 ? (length - agreement) / apart : mostBlend));
        for (int row : program.pricedRows) {
            averageSums[row] += blend * (relaxation.sums[row] - averageSums[row]);
        }
        scale *= 1 - blend;
        addToAverage(blend);
        adapt(tried, agreement >= 0);
    }

    private void adapt(double tried, boolean sameDirection) {
        if (tried > bound) {
            bound = tried;
            System.arraycopy(trial, 0, prices, 0, trial.length);
            failures = 0;
            pace = sameDirection ? Math.min(FASTEST_PACE, pace * SPEEDING) : pace;
        } else if (++failures == FAILURES_BEFORE_SLOWING) {
            failures = 0;
            pace *= SLOWING;
        }
    }

    /** Which way the row's price should go, and how badly; 0 where it cannot go that way. */
    private double breach(int index, double sum) {
        SparseRow row = program.rows.get(index);
        double price = prices[index];
        double wanted = price > 0 ? row.lower : price < 0 ? row.upper : Math.max(row.lower, Math.min(row.upper, sum));
        boolean atLimit =
                wanted > sum ? price >= relaxation.highestPrice[index] : price <= relaxation.lowestPrice[index];
        return atLimit ? 0 : wanted - sum;
    }

    private double withinLimits(int row, double price) {
        double dearest = DEAREST_PRICE * program.costSize;
        return Math.max(
                Math.max(relaxation.lowestPrice[row], -dearest),
                Math.min(Math.min(relaxation.highestPrice[row], dearest), price));
    }

    private void addToAverage(double blend) {
        for (int index = 0; index < relaxation.usedCount; index++) {
            average[relaxation.columns[relaxation.used[index]]] += blend / scale * relaxation.usedValues[index];
        }
    }

    private void rescale() {
        for (int column : relaxation.columns) {
            average[column] *= scale;
        }
        scale = 1;
    }
}
