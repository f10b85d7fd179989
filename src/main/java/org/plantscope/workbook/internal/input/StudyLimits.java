package org.plantscope.workbook.internal.input;

import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.table.Findings;

/** The largest study that is answered. The limits on the file itself are in {@code file.FileLimits}. */
public final class StudyLimits {
    private static final int RESULT_CELLS = 5_000_000;
    private static final int CELLS_A_SCENARIO = 12;
    private static final int CELLS_FOR_SCORES = 12;

    private StudyLimits() {}

    /** Filled rows, with titles and headers, because those can be counted before the sheet is loaded. */
    public static int rows(InputSheet sheet) {
        return switch (sheet) {
            case PLANTS, SOURCES -> 30_000;
            case ROUTES -> 110_000;
            case SCENARIOS -> 250;
            case MEASURES, GOALS, THRESHOLDS, SETTINGS -> 1_000;
        };
    }

    public static void checkResultSize(Study study, Findings findings) {
        long plants = study.plants().size();
        long forScores = plants * (2L * study.scoredMeasures().size() + CELLS_FOR_SCORES);
        long forOneScenario = plants * CELLS_A_SCENARIO;
        long cells = forScores + forOneScenario * study.scenarios().size();
        if (cells > RESULT_CELLS) {
            long scenarios = (RESULT_CELLS - forScores) / forOneScenario;
            findings.add(Problem.error(
                    "",
                    "",
                    "The results would fill about " + Words.count(cells, "cell") + ", and the limit is "
                            + Words.exact(RESULT_CELLS) + ". "
                            + (scenarios > 0
                                    ? "With these plants, send at most " + Words.count(scenarios, "scenario")
                                            + " at a time."
                                    : "Use fewer plants or fewer scored measures.")));
        }
    }
}
