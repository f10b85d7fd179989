package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.jobs.TestQueue.patiently;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Parallel;
import org.plantscope.study.Problem;
import org.plantscope.study.Progress;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;

/** The administrator's limits on a job's time and on its solver's memory. */
class LimitsTest {
    private static final byte[] FOR_DAYS = FilledTemplates.endlessForDays();

    @TempDir
    Path data;

    @Test
    void atTheTimeLimitEveryScenarioHasItsBestPlanAndTheSummarySaysWhy() throws Exception {
        Map<String, List<Object>> rows = new HashMap<>();
        int count = 2 * Parallel.cores();
        for (int row = 0; row < count; row++) {
            rows.put("Scenarios!A" + (row + 2), List.of("Try " + row, 60 - row % 20));
        }

        Answer answer =
                answer(FilledTemplates.typedInto(FOR_DAYS, rows), new Cancellation().within(Duration.ofSeconds(6)));

        assertThat(statuses(answer)).hasSize(count).contains("best found").isSubsetOf("best found", "no plan found");
        assertThat(answer.summary()).anyMatch(sentence -> sentence.contains("limit of 6 seconds for one workbook"));
        assertThat(answer.problems()).filteredOn(Problem::isLimitReached).hasSize(1);
    }

    @Test
    void theWorkbooksOwnTimeLimitIsNotBlamedOnTheAdministrator() throws Exception {
        byte[] brief = FilledTemplates.withTimeLimit(FOR_DAYS, 1);

        assertThat(answer(brief, JobsConfig.DEFAULT.limited(new Cancellation())).problems())
                .noneMatch(Problem::isLimitReached);
    }

    @Test
    void aStudyThatFitsIsNotWarnedOfALimitThatItCouldHaveMet() throws Exception {
        byte[] quick = FilledTemplates.withTimeLimit(FilledTemplates.small(), 100_000);

        Answer answer = answer(quick, JobsConfig.DEFAULT.limited(new Cancellation()));

        assertThat(statuses(answer)).containsOnly("optimal");
        assertThat(answer.problems()).noneMatch(Problem::isLimitReached);
    }

    /** A megabyte does not hold SCIP itself, so it stops with no solution, which OR-Tools reports as it does a failure. */
    @Test
    void aSearchWithNoMemoryIsNeitherAFaultNorImpossibleNorOptimal() throws Exception {
        try (JobQueue queue = TestQueue.open(data, new JobsConfig(2, 9, 30, 0, 240, 1))) {
            Job job = TestQueue.awaitFinished(
                    queue,
                    queue.submit(Request.of("test", "Long.xlsx"), FOR_DAYS).id());

            assertThat(job.state()).isEqualTo(JobState.DONE);
            assertThat(new ObjectMapper()
                            .readTree(queue.json(job.id()).orElseThrow())
                            .at("/scenarios/0/status")
                            .asText())
                    .isIn("no plan found", "best found");
            assertThat(job.summary()).anyMatch(sentence -> sentence.contains("limit of 1 MB of memory"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HAULAGE", "YEARS"})
    void everyKindOfStudyIsAnsweredWhenEitherLimitLeavesItNothing(Example example) throws Exception {
        byte[] workbook = Template.filledWith(example);
        Answer squeezed = answer(workbook, new Cancellation().withSolverMegabytes(1));
        assertThat(statuses(squeezed)).isNotEmpty();
        assertThat(squeezed.problems()).anyMatch(Problem::isLimitReached);

        Cancellation run = new Cancellation().within(Duration.ofSeconds(3));
        Progress slow = (step, fraction) -> {
            if (step.startsWith("Planning")) {
                patiently().until(() -> run.remaining().isZero());
            }
        };
        Answer late = TestQueue.PIPELINE.answer(workbook, "Late.xlsx", slow, run);
        assertThat(statuses(late)).containsOnly("no plan found");
        assertThat(late.problems()).anyMatch(Problem::isLimitReached);
    }

    @Test
    void furtherScoresThatOutlastTheirShareAreLeftOutWithAWarning() throws Exception {
        Cancellation run = new Cancellation().within(Duration.ofSeconds(4));
        // Dawdles in the scores that follow the plain ones, for as long as they are allowed.
        Progress slow = (step, fraction) -> {
            if (step.equals("Scoring plants") && fraction > 0.1 + 0.8 * 0.04 * 0.31) {
                patiently().until(() -> run.remaining().toMillis() < 100);
            }
        };

        Answer answer = TestQueue.PIPELINE.answer(Template.filledWith(Example.TRENDS), "Trends.xlsx", slow, run);

        assertThat(answer.verdict()).isEqualTo(Verdict.DONE);
        assertThat(answer.results().orElseThrow().secondOpinions()).isEmpty();
        assertThat(answer.problems())
                .anyMatch(Problem::isLimitReached)
                .anyMatch(problem -> problem.message().contains("More scores were left out"));
    }

    @Test
    void aJobWithNoTimeToScoreItsPlantsSaysSo() throws Exception {
        Answerer late = (content, name, progress, run) ->
                TestQueue.PIPELINE.answer(content, name, progress, run.within(Duration.ZERO));
        try (JobQueue queue = TestQueue.open(data, JobsConfig.DEFAULT, late, Duration.ofMinutes(1))) {
            Job job = TestQueue.awaitFinished(
                    queue,
                    queue.submit(Request.of("test", "Long.xlsx"), FOR_DAYS).id());

            assertThat(job.summary()).isEqualTo(Ending.OUT_OF_TIME.summary());
        }
    }

    private static Answer answer(byte[] workbook, Cancellation run) throws Exception {
        return TestQueue.PIPELINE.answer(workbook, "Long.xlsx", Progress.NONE, run);
    }

    private static List<String> statuses(Answer answer) {
        return answer.results().orElseThrow().scenarios().stream()
                .map(result -> result.status().label())
                .toList();
    }
}
