package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Problem;
import org.plantscope.study.Progress;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.template.Template;

class PipelineTest {
    private static final Pipeline PIPELINE = Pipeline.start(Solvers.carried());

    @Test
    void aFilledTemplateGetsAPlanAndReportsProgressFromStartToEnd() throws Exception {
        List<Double> fractions = new CopyOnWriteArrayList<>();

        Answer answer = PIPELINE.answer(
                FilledTemplates.small(), "Fleet.xlsx", (step, fraction) -> fractions.add(fraction), new Cancellation());

        assertThat(answer.verdict()).isEqualTo(Verdict.DONE);
        assertThat(answer.fileName("Fleet.xlsx")).isEqualTo("Fleet - results.xlsx");
        assertThat(new ObjectMapper().readTree(answer.json()).at("/scenarios/0/open"))
                .extracting(name -> name.asText())
                .containsExactlyInAnyOrder("Strong", "Middling");
        assertThat(answer.summary()).isNotEmpty();
        assertThat(fractions).startsWith(0.0).endsWith(1.0).allMatch(fraction -> fraction >= 0 && fraction <= 1);
    }

    @Test
    void aResultCanBeSentInAgain() throws Exception {
        Answer first = answer(FilledTemplates.small());

        Answer second = answer(first.workbook());

        assertThat(second.summary()).isEqualTo(first.summary());
        assertThat(second.problems()).isEqualTo(first.problems());
    }

    @Test
    void everyProblemComesBackAtOnce() throws Exception {
        Answer answer = answer(FilledTemplates.broken());

        assertThat(answer.fileName("Fleet.xlsx")).isEqualTo("Fleet - needs fixing.xlsx");
        assertThat(answer.problems())
                .filteredOn(Problem::isError)
                .extracting(problem -> problem.sheet() + "!" + problem.cell())
                .contains("Plants!E3", "Measures!B2");
    }

    @Test
    void theBlankTemplateNeedsFixing() throws Exception {
        assertThat(answer(Template.blank()).problems())
                .anyMatch(problem -> problem.isError() && problem.sheet().equals("Plants"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%PDF-1.7 \u0000\u0001", "PK\u0003\u0004 cut short"})
    void aFileThatIsNoWorkbookStillGetsAWorkbookThatSaysSo(String content) throws Exception {
        Answer answer = answer(content.getBytes(StandardCharsets.ISO_8859_1));

        assertThat(answer.verdict()).isEqualTo(Verdict.NEEDS_FIXING);
        assertThat(answer.workbook()).startsWith('P', 'K');
    }

    @ParameterizedTest
    @ValueSource(strings = {"Reading the workbook", "Writing the results"})
    void aStoppedRunGivesNoAnswer(String stopAt) {
        Cancellation cancellation = new Cancellation();
        Progress stopping = (step, fraction) -> {
            if (step.equals(stopAt)) {
                cancellation.request();
            }
        };

        assertThatThrownBy(() -> PIPELINE.answer(FilledTemplates.small(), "Fleet.xlsx", stopping, cancellation))
                .isInstanceOf(CancellationException.class);
    }

    private static Answer answer(byte[] content) throws SolverUnavailableException {
        return PIPELINE.answer(content, "Fleet.xlsx", Progress.NONE, new Cancellation());
    }
}
