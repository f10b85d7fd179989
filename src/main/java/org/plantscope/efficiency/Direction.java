package org.plantscope.efficiency;

import org.plantscope.solver.internal.dense.DenseProgram;
import org.plantscope.solver.internal.dense.DenseProgram.Sense;

/**
 * The models that push a plant as far as the best blends allow along one direction. Each maximises the step β, with
 * every figure moving by β times itself, up, down or not at all. A Fixed measure never moves.
 */
enum Direction implements Formulation {
    /** More good output and less emission; the blend has to emit exactly that. */
    EQUAL_EMISSIONS(0, 1, -1),
    /** The same, but the blend may emit less. It alone follows Worth. */
    STRICT(0, 1, -1),
    /** Less of every input and emission, for the same output. */
    INPUTS(-1, 0, -1),
    /** More of every good output, with no more input or emission. */
    OUTPUTS(0, 1, 0);

    private final int input;
    private final int output;
    private final int emission;

    Direction(int input, int output, int emission) {
        this.input = input;
        this.output = output;
        this.emission = emission;
    }

    /** The step that a solved blend allows. */
    static double step(Blend blend) {
        return Math.abs(blend.objective()) < 1e-9 ? 0 : -blend.objective();
    }

    int of(Fleet fleet, int row) {
        if (fleet.isFixed(row)) {
            return 0;
        }
        return switch (fleet.kind(row)) {
            case INPUT -> input;
            case OUTPUT -> output;
            case EMISSION -> emission;
            case SIZE -> 0;
        };
    }

    /** Whether the plant has any figure that a step would move. */
    boolean moves(Fleet fleet, int plant) {
        for (int row = 0; row < fleet.rows(); row++) {
            if (of(fleet, row) != 0 && fleet.figure(plant, row) > 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public DenseProgram write(Envelope envelope) {
        Fleet fleet = envelope.fleet();
        DenseProgram program = new DenseProgram(fleet.rows());
        double[] forward = program.column(-1);
        double[] back = program.column(1);
        for (int row = 0; row < fleet.rows(); row++) {
            Fleet.Kind kind = fleet.kind(row);
            back[row] = of(fleet, row) * envelope.own(row);
            forward[row] = -back[row];
            boolean exact = this == EQUAL_EMISSIONS && kind == Fleet.Kind.EMISSION;
            program.require(row, exact ? Sense.EQUAL : kind.noWorse, envelope.own(row));
        }
        return program;
    }

    @Override
    public boolean followsWorth() {
        return this == STRICT;
    }
}
