package org.plantscope.report;

import java.util.List;
import org.plantscope.analysis.Results;
import org.plantscope.report.internal.document.Sentence;
import org.plantscope.report.internal.figures.Totals;
import org.plantscope.report.internal.words.SummaryWords;
import org.plantscope.study.Problem;

/** The answer to a study in plain sentences. */
public final class Summary {
    private Summary() {}

    /** Each entry makes one point, and suits a line or a bullet of its own. */
    public static List<String> sentences(Results results) {
        return Sentence.texts(SummaryWords.of(results, new Totals(results)).sentences());
    }

    /** The first three points and the cautions that go with them, for a terminal, an email or a list of jobs. */
    public static List<String> message(Results results) {
        return message(results, List.of());
    }

    /** The same, with the likely slips that were found on reading the workbook. */
    public static List<String> message(Results results, List<Problem> readingProblems) {
        return SummaryWords.of(results, new Totals(results))
                .withSlipsAmong(readingProblems)
                .message();
    }
}
