package org.plantscope.efficiency;

import org.plantscope.solver.internal.dense.DenseProgram;
import org.plantscope.solver.internal.dense.DenseProgram.Sense;

/**
 * After the strict step, the most that can still be saved or gained, each measure relative to the plant's own figure.
 * Nothing is to be gained on a Fixed measure.
 */
record RemainingSlack(double step) implements Formulation {
    /** Far more than a swap can add to the slack, so that none is made that the step does not need. */
    private static final double SWAP_COST = 1000;

    @Override
    public DenseProgram write(Envelope envelope) {
        Fleet fleet = envelope.fleet();
        DenseProgram program = new DenseProgram(fleet.rows());
        for (int row = 0; row < fleet.rows(); row++) {
            Fleet.Kind kind = fleet.kind(row);
            program.require(row, Sense.EQUAL, envelope.own(row) * (1 + Direction.STRICT.of(fleet, row) * step));
            if (kind != Fleet.Kind.SIZE) {
                program.column(fleet.isFixed(row) ? 0 : -1)[row] = kind == Fleet.Kind.OUTPUT ? -1 : 1;
            }
        }
        return program;
    }

    @Override
    public double swapCost() {
        return SWAP_COST;
    }

    @Override
    public boolean followsWorth() {
        return true;
    }
}
