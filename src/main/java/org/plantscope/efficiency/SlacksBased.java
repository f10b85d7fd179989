package org.plantscope.efficiency;

import org.plantscope.solver.internal.dense.DenseProgram;
import org.plantscope.solver.internal.dense.DenseProgram.Sense;

/**
 * Tone's slacks-based measure, with emissions as undesirable outputs: one minus the mean share of inputs wasted, over one
 * plus the mean share of outputs forgone and emissions in excess. Multiplying through by a scale makes the ratio linear.
 */
final class SlacksBased implements Formulation {
    @Override
    public DenseProgram write(Envelope envelope) {
        Fleet fleet = envelope.fleet();
        int inputs = fleet.count(Fleet.Kind.INPUT);
        int outputs = fleet.measures().size() - inputs;
        int denominator = fleet.rows();
        DenseProgram program = new DenseProgram(denominator + 1);
        program.require(denominator, Sense.EQUAL, 1);
        double[] scale = program.column(1);
        scale[denominator] = 1;
        for (int row = 0; row < fleet.rows(); row++) {
            Fleet.Kind kind = fleet.kind(row);
            // A slack is no share of a figure of zero, so it is not counted.
            double own = envelope.own(row);
            scale[row] = -own;
            if (kind == Fleet.Kind.INPUT) {
                program.column(-own / inputs)[row] = 1;
            } else if (kind != Fleet.Kind.SIZE) {
                double[] slack = program.column(0);
                slack[row] = kind == Fleet.Kind.OUTPUT ? -1 : 1;
                slack[denominator] = own / outputs;
            }
        }
        return program;
    }
}
