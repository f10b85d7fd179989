package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plantscope.testing.Answers;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.OpenXml;
import org.plantscope.workbook.template.Example;
import org.plantscope.workbook.template.Template;

/** Every kind of file that we write goes before Microsoft's validator. */
class ValidFilesTest {
    @ParameterizedTest
    @EnumSource(Example.class)
    void anExampleIsValidOnEveryTrip(Example example) throws Exception {
        byte[] sent = Template.filledWith(example);
        OpenXml.assertValid(sent);

        Answer first = valid(sent, Verdict.DONE);
        Answer second = valid(
                FilledTemplates.typedInto(
                        first.workbook(), Map.of("Measures!A200", List.of("No such column", "input"))),
                Verdict.NEEDS_FIXING);
        Answer third = valid(
                FilledTemplates.typedInto(second.workbook(), Map.of("Measures!A200", List.of(" ", " "))), Verdict.DONE);

        assertThat(third.summary()).isEqualTo(first.summary());
    }

    @Test
    void soAreTheBlankTemplateAndTheAnswersToWhatIsNoStudy() throws Exception {
        OpenXml.assertValid(Template.blank());
        valid(Template.blank(), Verdict.NEEDS_FIXING);
        valid(new byte[0], Verdict.NEEDS_FIXING);
        valid(
                "Site,Waste (t),Power (MWh)\nAvon,10,5\nBrent,20,9\nColne,15,8\n".getBytes(StandardCharsets.UTF_8),
                Verdict.NEEDS_FIXING);
    }

    private static Answer valid(byte[] sent, Verdict expected) throws Exception {
        Answer answer = Answers.to(sent);
        assertThat(answer.verdict()).as("%s", answer.problems()).isEqualTo(expected);
        if (sent.length > 0) {
            assertThat(answer.summary().get(0)).doesNotContain("could not be returned");
        }
        OpenXml.assertValid(answer.workbook());
        return answer;
    }
}
