package org.plantscope.selection;

import java.util.Optional;
import org.plantscope.selection.internal.model.PlanModel;
import org.plantscope.selection.internal.model.Priority;
import org.plantscope.selection.internal.question.Question;
import org.plantscope.selection.internal.search.PlanSearch;
import org.plantscope.solver.Deadline;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Scenario;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

/** The product's search for the least goal miss at priority 1, on its own. */
public final class FirstStage {
    private FirstStage() {}

    /** Empty for an impossible scenario. */
    public static Optional<Double> leastMiss(Study study, Scenario scenario) {
        PlanModel model = new PlanModel(new Question(study, scenario, plant -> 1));
        return new PlanSearch(model, Studies.SOLVERS.integer())
                .minimise(
                        Priority.allOf(model).get(0).objective(),
                        Optional.empty(),
                        Deadline.whenCancelled(new Cancellation()))
                .found()
                .map(found -> found.plan().miss(1));
    }
}
