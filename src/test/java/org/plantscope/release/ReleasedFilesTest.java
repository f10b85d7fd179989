package org.plantscope.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.TestQueue;
import org.plantscope.jobs.Verdict;
import org.plantscope.mail.MailConfig;
import org.plantscope.service.ServiceConfig;
import org.plantscope.testing.Answers;
import org.plantscope.web.WebConfig;

class ReleasedFilesTest {
    private static final String FINISHED = "40dcadaf65000b34820def6c7aa7f8c2";
    private static final String OWED = "7ece2a87a289d0f8ab62a68084ce522d";
    private static final JobsConfig KEEP_FOR_EVER = new JobsConfig(2, 10, 365_000, 0);

    /** These must still be there, but may be worded anew, or differ from run to run. */
    private static final Set<String> FREE =
            Set.of("summary", "inShort", "reason", "note", "meaning", "doubt", "cautions", "problems", "run");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "emissions.xlsx, emissions.json",
        "emissions-results.xlsx, emissions.json",
        "haulage.xlsx, haulage.json",
        "haulage-results.xlsx, haulage.json",
        "trends.xlsx, trends.json",
        "trends-results.xlsx, trends.json",
        "formulas-sent-twice.xlsx, formulas.json"
    })
    void aReleasedWorkbookGivesEveryFigureThatItGaveThen(String workbook, String figures) throws Exception {
        Answer answer = Answers.to(Files.readAllBytes(Released.file(workbook)));

        assertThat(answer.verdict()).as("%s", answer.problems()).isEqualTo(Verdict.DONE);
        assertSameFigures(answer.json(), figures);
    }

    @Test
    void aReleasedJobStoreKeepsItsAnswersAndFinishesItsWork() throws Exception {
        Files.copy(Released.file("jobs.sqlite"), folder.resolve("jobs.sqlite"));
        List<String> ids = TestQueue.jobIds(folder);
        assertThat(ids).hasSize(3).startsWith(FINISHED, OWED);

        try (JobQueue queue = TestQueue.open(folder, KEEP_FOR_EVER)) {
            assertThat(queue.find(FINISHED).orElseThrow().answerName()).contains("Finished é - results.xlsx");
            assertThat(queue.undelivered("mail")).singleElement().satisfies(job -> {
                assertThat(job.id()).isEqualTo(OWED);
                assertThat(job.replyTo()).isEqualTo("second@example.org");
                assertThat(job.summary()).anyMatch(sentence -> sentence.contains("closes Cedar and Fir"));
            });
            Job repeated = queue.submit(Request.of("mail", "Again.xlsx").once("message 1"), new byte[0]);
            assertThat(repeated.id()).isEqualTo(FINISHED);
            for (String id : ids) {
                assertThat(TestQueue.awaitFinished(queue, id).state()).isEqualTo(JobState.DONE);
                assertSameFigures(queue.json(id).orElseThrow(), "formulas.json");
                assertSameFigures(Answers.to(queue.workbook(id).orElseThrow()).json(), "formulas.json");
            }
        }
    }

    @Test
    void theReleasedConfigurationWorksAsItCameAndWithEverySettingInUse() throws Exception {
        String commented = Files.readString(Released.file("plantscope.yaml"));
        assertThat(configured(commented)).isEqualTo(configured(""));

        String all = commented.replaceAll("(?m)^# (?= *\\w+:( |$))", "");
        ServiceConfig config = configured(all.replaceAll("(?s)\n +oauth:.*", ""));
        assertThat(config.folder().orElseThrow()).endsWithRaw(Path.of("srv/share/Plantscope"));
        assertThat(config.data().orElseThrow()).endsWithRaw(Path.of("var/lib/plantscope"));
        assertThat(config.jscipopt().orElseThrow()).endsWithRaw(Path.of("opt/jscipopt"));
        assertThat(config.jobs()).isEqualTo(new JobsConfig(3, 500, 30, 200));
        assertThat(config.web())
                .extracting(
                        WebConfig::address,
                        WebConfig::port,
                        WebConfig::hostNames,
                        web -> web.accessKey().isPresent())
                .containsExactly("127.0.0.1", 8080, List.of("plantscope.example.org"), true);
        MailConfig mail = config.mail().orElseThrow();
        assertThat(mail.allow()).containsExactly("example.org", "ann@partner.example");
        assertThat(List.of(mail.address(), mail.imap().host(), mail.smtp().host()))
                .containsExactly("plantscope@example.org", "imap.example.org", "smtp.example.org");
        assertThat(List.of(mail.workbooksPerHour(), mail.largestMegabytes(), mail.pollSeconds()))
                .containsExactly(30, 35, 15);
        assertThat(mail.password()).isPresent();
        assertThat(configured(all.replaceAll("(?m)^ +password:.*", "")).mail().flatMap(MailConfig::oauth))
                .map(MailConfig.OAuth::clientId)
                .contains("YOUR-APPLICATION-ID");
    }

    private ServiceConfig configured(String text) throws Exception {
        Path file = Files.writeString(folder.resolve("plantscope.yaml"), text);
        return ServiceConfig.find(Optional.of(file), Optional.empty());
    }

    private static void assertSameFigures(byte[] today, String released) throws IOException {
        ObjectMapper json = new ObjectMapper();
        assertHolds(json.readTree(today), json.readTree(Released.file(released).toFile()), released);
    }

    /** Today's JSON may have more fields. */
    private static void assertHolds(JsonNode today, JsonNode released, String place) {
        assertThat(today.getNodeType()).as(place).isEqualTo(released.getNodeType());
        if (FREE.contains(place.substring(place.lastIndexOf('/') + 1))) {
            return;
        }
        if (released.isObject()) {
            released.properties()
                    .forEach(field ->
                            assertHolds(today.path(field.getKey()), field.getValue(), place + "/" + field.getKey()));
        } else if (released.isArray()) {
            assertThat(today.size()).as(place).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertHolds(today.get(i), released.get(i), place + "/" + i);
            }
        } else if (released.isNumber()) {
            double figure = released.asDouble();
            assertThat(today.asDouble()).as(place).isCloseTo(figure, within(1e-6 * Math.max(1, Math.abs(figure))));
        } else {
            assertThat(today).as(place).isEqualTo(released);
        }
    }
}
