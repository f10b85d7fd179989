package org.plantscope.solver.internal;

import java.util.Optional;
import org.plantscope.solver.Deadline;

/** Solves a program made of sites. */
public final class SiteSearch {
    public static Answer solve(
            Program program,
            Box box,
            Optional<double[]> start,
            double cutoff,
            double gap,
            Engines engines,
            Deadline deadline) {
        if (!box.tighten(program)) {
            return Answer.NONE;
        }
        Part part = new Part(program, box);
        part.link(any -> true);
        Answer a = part.solve(
                engines, start.filter(program::allows).map(values -> new Point(program, values)), cutoff, deadline);
        a.best().ifPresent(point -> point.isOptimumOfWhole = part.isLinear() && point.priced);
        return a;
    }
}
