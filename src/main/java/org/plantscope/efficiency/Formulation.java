package org.plantscope.efficiency;

import org.plantscope.solver.internal.dense.DenseProgram;

/** A scoring model, written without regard to which plants may join the blend. */
interface Formulation {
    /**
     * The model with its own variables alone. Its first rows are the fleet's, in the units of {@link Envelope#own}, and
     * the blend's figure is added to each of those.
     */
    DenseProgram write(Envelope envelope);

    /** Whether the blend may swap one measure for another at the limits on Worth. */
    default boolean followsWorth() {
        return false;
    }

    default double swapCost() {
        return 0;
    }

    /** Whether the blend may have none of an input or emission of which the plant has none. */
    default boolean keepsZeros() {
        return true;
    }
}
