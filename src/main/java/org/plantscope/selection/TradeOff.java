package org.plantscope.selection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.study.Aim;
import org.plantscope.study.BuiltIn;
import org.plantscope.study.Measure;
import org.plantscope.study.Role;
import org.plantscope.study.Study;

/**
 * The plans that no other beats on both of two measures, under the first scenario's rules and without its goals. With Years,
 * every value is added up over them, as for a {@code least} goal.
 *
 * @param points at most ten, from the best on the first measure to the best on the second; none where there is no plan
 * @param scenarios the two values under each scenario's plan, by scenario name, in the study's order
 * @param doingNothing the two values for doing nothing in the first scenario; today's without flows; none where it has no room
 * @param complete false when time ran out, so that points may be missing or not proven
 */
public record TradeOff(
        Measure first,
        Measure second,
        List<Point> points,
        Map<String, Values> scenarios,
        Optional<Values> doingNothing,
        boolean complete) {
    public static final int MOST_POINTS = 10;

    public TradeOff {
        points = List.copyOf(points);
        scenarios = Collections.unmodifiableMap(new LinkedHashMap<>(scenarios));
    }

    /** A total for each of the two measures. */
    public record Values(double first, double second) {}

    /** A plan on the curve; not proven where time ran out before a better one was ruled out. */
    public record Point(Values values, Plan plan, boolean proven) {}

    /** Less is better, except for good outputs and Spare capacity. */
    public static Aim aimFor(Measure measure, Study study) {
        return measure.role() == Role.GOOD_OUTPUT || study.builtIn(measure).equals(Optional.of(BuiltIn.SPARE_CAPACITY))
                ? Aim.MOST
                : Aim.LEAST;
    }
}
