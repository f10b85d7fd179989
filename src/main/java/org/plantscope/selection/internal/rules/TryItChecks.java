package org.plantscope.selection.internal.rules;

import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.plantscope.selection.internal.question.Courses;
import org.plantscope.selection.internal.question.OperatingCase;
import org.plantscope.study.Aim;
import org.plantscope.study.Plant;

/** The checks that the formulas of Try it can make. */
public interface TryItChecks {
    void wasteLeftOver();

    void leastLoads();

    void thresholds();

    void plantCount(String label, Aim side, ToDoubleFunction<OperatingCase> limit, String wrong);

    /** Counts the plants whose course breaks a rule. Checks with the same label share a row. */
    void courses(String label, String wrong, BiPredicate<Plant, Courses> breaks);

    /** For a rule that no formula can check. */
    void leftOut(String note);
}
