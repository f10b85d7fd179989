package org.plantscope.benchmark;

import java.nio.file.Path;
import org.plantscope.efficiency.Ranking;
import org.plantscope.study.Study;
import org.plantscope.testing.Studies;

/** Reads a workbook in a new process, and prints the seconds that its first strict scores take. */
final class ColdScores {
    private ColdScores() {}

    public static void main(String[] arguments) throws Exception {
        Study study = Studies.read(Path.of(arguments[0]));
        System.out.println(Stopwatch.once(() -> Ranking.of(study, Studies.scorer())));
    }
}
