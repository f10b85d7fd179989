package org.plantscope.efficiency;

import java.util.List;
import org.plantscope.solver.Expression;
import org.plantscope.solver.Model;
import org.plantscope.solver.Row;

/** A scoring model, written without regard to which plants may join the blend. */
@FunctionalInterface
interface Formulation {
    /**
     * Adds the objective, and exactly one row for each of the fleet's rows.
     *
     * @param blend the blend's figure in each row, in the units of {@link Envelope#own}; it may appear nowhere else
     * @return those rows, in order
     */
    List<Row> write(Model model, Envelope envelope, List<Expression> blend);
}
