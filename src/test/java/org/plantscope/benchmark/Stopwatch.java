package org.plantscope.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.plantscope.study.Words;

/** Wall-clock seconds, and how they compare with a target. */
final class Stopwatch {
    interface Work {
        void run() throws Exception;
    }

    private Stopwatch() {}

    static double once(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(int runs, Work work) throws Exception {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            seconds[run] = once(work);
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }

    static void printFaster(String work, double ours, double theirs, double target) {
        System.out.printf(
                Locale.ROOT,
                "  %s: %.2f s against %.2f s, %.1f times faster (target %s: %s)%n",
                work,
                ours,
                theirs,
                theirs / ours,
                Words.exact(target),
                theirs / ours >= target ? "met" : "MISSED");
    }

    static void printAtMost(String work, double ours, double base, double target) {
        System.out.printf(
                Locale.ROOT,
                "  %s: %.2f s against %.2f s, %.2f times (target at most %s: %s)%n",
                work,
                ours,
                base,
                ours / base,
                Words.exact(target),
                ours / base <= target ? "met" : "MISSED");
    }
}
