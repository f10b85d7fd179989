package org.plantscope.selection.internal.rules;

import java.util.List;
import java.util.function.Consumer;
import org.plantscope.selection.internal.model.Objective;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.question.Policy;
import org.plantscope.solver.Model;

/** A search among the plans that ignore some rules, which each of them in turn draws nearer to itself. */
public interface Easing {
    PlanModel model();

    /** The nearest so far. */
    Policy plan();

    /** Goes on among the plans that pass these limits by as little as can be. */
    void approach(List<LimitedFigure> figures);

    /** Goes on under these further rows if some plan meets them, and says whether one does. */
    boolean tryWith(Consumer<Model> rows);

    void improve(Objective objective);

    /** Goes on among the plans that are as good on this objective as the one in hand. */
    void keep(Objective objective);

    /** Notes that a smaller edit might do. */
    void markAsRough();
}
