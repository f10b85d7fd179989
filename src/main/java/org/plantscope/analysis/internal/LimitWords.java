package org.plantscope.analysis.internal;

import java.time.Duration;
import org.plantscope.study.Problem;
import org.plantscope.study.Words;

/** Why a run stopped short, when the limit was the administrator's. The planner's own Time limit is then no remedy. */
public final class LimitWords {
    private static final String OPENING = "Plantscope reached its limit of ";

    private LimitWords() {}

    public static Problem time(Duration limit) {
        return reached(OPENING + span(limit)
                + " for one workbook, so these results are the best found by then. A higher Time limit will not help:"
                + " send fewer scenarios at once, or ask whoever runs Plantscope for you to allow more time.");
    }

    public static Problem memory(int megabytes) {
        return reached(
                OPENING + Words.exact(megabytes)
                        + " MB of memory for its search, and gives the best found by then. Where these results say that time ran"
                        + " out, a higher Time limit may not help: ask whoever runs Plantscope for you to allow the solver more memory.");
    }

    private static Problem reached(String message) {
        return new Problem(Problem.Severity.WARNING, "", "", message, Problem.Kind.LIMIT_REACHED);
    }

    /** To the nearest second, in the largest unit that fits. */
    public static String span(Duration time) {
        long seconds = time.plusMillis(500).toSeconds();
        if (seconds == 0 || seconds % 60 != 0) {
            return Words.count(seconds, "second");
        }
        return seconds % 3600 == 0 ? Words.count(seconds / 3600, "hour") : Words.count(seconds / 60, "minute");
    }
}
