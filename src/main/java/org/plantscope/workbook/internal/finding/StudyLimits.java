package org.plantscope.workbook.internal.finding;

import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.workbook.InputSheet;
import org.plantscope.workbook.table.Findings;

/** The largest study that is answered. The limits on the file itself are in {@code file.FileLimits}. */
public final class StudyLimits {
    /** The routes that a Haulage rate may make. */
    public static final int MADE_ROUTES = 150_000;

    /** Each row of a dated study, and each future, has a flow of its own on every route. */
    public static final int ROUTES_TIMES_ROWS = 500_000;

    /** From the first Year to the last. */
    public static final int CALENDAR_YEARS = 100;

    /** Each future's own plan is tried in every other, so the work grows with their square. */
    public static final int FUTURES = 50;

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
            case UPGRADES, COMMITMENTS -> 5_000;
            case MEASURES, WORTH, GOALS, THRESHOLDS, OUTLETS, PRICES, YEARS, SETTINGS -> 1_000;
        };
    }

    public static void checkResultSize(Study study, Findings findings) {
        long plants = study.plants().size();
        long forScores = plants * (2L * study.scoredMeasures().size() + CELLS_FOR_SCORES);
        long rows = study.scenarios().isEmpty()
                ? 0
                : study.scenarios().get(0).years().size();
        long forOneScenario = plants * (CELLS_A_SCENARIO + rows);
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
