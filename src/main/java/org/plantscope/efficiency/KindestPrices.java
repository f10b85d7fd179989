package org.plantscope.efficiency;

import java.util.List;
import org.plantscope.solver.internal.dense.DenseProgram;

/**
 * Doyle and Green's benevolent rule, written as its dual. Of the prices that give the plant its score and no plant a
 * ratio above 1, this model's give the highest ratio to the other plants added together.
 *
 * @param score the plant's input score at constant returns
 * @param others the other plants' total in each row
 */
record KindestPrices(double score, List<Double> others) implements Formulation {
    @Override
    public DenseProgram write(Envelope envelope) {
        Fleet fleet = envelope.fleet();
        double largest = 0;
        for (int row = 0; row < fleet.rows(); row++) {
            largest = Math.max(largest, others.get(row) * envelope.perUnit(row));
        }
        DenseProgram program = new DenseProgram(fleet.rows());
        double[] ratioOfOthers = program.column(1);
        double[] keepsItsScore = program.column(0);
        for (int row = 0; row < fleet.rows(); row++) {
            double total = largest == 0 ? 0 : others.get(row) * envelope.perUnit(row) / largest;
            boolean isOutput = fleet.kind(row) == Fleet.Kind.OUTPUT;
            ratioOfOthers[row] = isOutput ? 0 : -total;
            keepsItsScore[row] = -envelope.own(row) * (isOutput ? 1 : score);
            program.require(row, fleet.kind(row).noWorse, isOutput ? total : 0);
        }
        return program;
    }

    @Override
    public boolean keepsZeros() {
        return false;
    }
}
