package org.plantscope.efficiency;

import org.plantscope.solver.internal.dense.DenseProgram;
import org.plantscope.solver.internal.dense.DenseProgram.Sense;

/**
 * After the strict step, the most that can still be saved or gained, each measure relative to the plant's own figure.
 * Nothing is to be gained on a Fixed measure.
 */
record RemainingSlack(double step) implements Formulation {
    @Override
    public DenseProgram write(Envelope envelope) {
        Fleet fleet = envelope.fleet();
        int[] swappedAway = fleet.swappedAway();
        DenseProgram program = new DenseProgram(fleet.rows() + swappedAway.length);
        int floors = 0;
        for (int row = 0; row < fleet.rows(); row++) {
            Fleet.Kind kind = fleet.kind(row);
            double afterStep = envelope.own(row) * (1 + Direction.STRICT.of(fleet, row) * step);
            program.require(row, Sense.EQUAL, afterStep);
            if (kind == Fleet.Kind.SIZE) {
                continue;
            }
            double[] slack = program.column(fleet.isFixed(row) ? 0 : -1);
            slack[row] = kind == Fleet.Kind.OUTPUT ? -1 : 1;
            if (floors < swappedAway.length && swappedAway[floors] == row) {
                // Swaps could otherwise set a target below zero.
                int floor = fleet.rows() + floors++;
                slack[floor] = 1;
                program.require(floor, Sense.AT_MOST, Math.max(0, afterStep));
            }
        }
        return program;
    }

    @Override
    public boolean followsWorth() {
        return true;
    }
}
