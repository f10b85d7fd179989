package org.plantscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.Answer;
import org.plantscope.jobs.Job;
import org.plantscope.jobs.JobQueue;
import org.plantscope.jobs.JobRegister;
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
    private static final JobsConfig KEEP_FOR_EVER = new JobsConfig(2, 10, 365_000, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1.0.0, emissions.xlsx, emissions.json",
        "1.0.0, emissions-results.xlsx, emissions.json",
        "1.0.0, haulage.xlsx, haulage.json",
        "1.0.0, haulage-results.xlsx, haulage.json",
        "1.0.0, trends.xlsx, trends.json",
        "1.0.0, trends-results.xlsx, trends.json",
        "1.0.0, formulas-sent-twice.xlsx, formulas.json",
        "1.1.0, regional.xlsx, regional.json",
        "1.1.0, regional-results.xlsx, regional.json",
        "1.1.0, regional-switched.xlsx, regional-switched.json",
        "1.1.0, regional-sent-twice.xlsx, regional-sent-twice.json",
        "1.1.0, years.xlsx, years.json",
        "1.1.0, years-results.xlsx, years.json"
    })
    void aReleasedWorkbookGivesEveryFigureThatItGaveThen(String release, String workbook, String figures)
            throws Exception {
        Answer answer = Answers.to(Files.readAllBytes(Released.file(release, workbook)));

        assertThat(answer.verdict()).as("%s", answer.problems()).isEqualTo(Verdict.DONE);
        assertSameFigures(answer.json(), release + "/" + figures, Correction.all());
    }

    @Test
    void everyCorrectionNamesAReleasedFile() throws IOException {
        for (Correction correction : Correction.all()) {
            assertThat(Released.FOLDER.resolve(correction.file())).isRegularFile();
        }
    }

    /** Each store has a job that was delivered, one whose answer is owed, and one that has yet to run. */
    @ParameterizedTest
    @CsvSource({"1.0.0, ''", "1.1.0, second@example.org"})
    void aReleasedJobStoreKeepsItsAnswersAndFinishesItsWork(String release, String sender) throws Exception {
        Files.copy(Released.file(release, "jobs.sqlite"), folder.resolve("jobs.sqlite"));
        List<String> ids = TestQueue.jobIds(folder);
        assertThat(ids).hasSize(3);
        try (JobRegister register = JobRegister.open(folder).orElseThrow()) {
            assertThat(register.recent(10)).extracting(Job::id).containsExactlyInAnyOrderElementsOf(ids);
        }

        try (JobQueue queue = TestQueue.open(folder, KEEP_FOR_EVER)) {
            assertThat(queue.find(ids.get(0)).orElseThrow().answerName()).contains("Finished é - results.xlsx");
            assertThat(queue.undelivered("mail")).singleElement().satisfies(job -> {
                assertThat(job.id()).isEqualTo(ids.get(1));
                assertThat(job.replyTo()).isEqualTo("second@example.org");
                assertThat(job.sender()).isEqualTo(sender);
                assertThat(job.summary()).anyMatch(sentence -> sentence.contains("closes Cedar and Fir"));
            });
            Job repeated = queue.submit(Request.of("mail", "Again.xlsx").once("message 1"), new byte[0]);
            assertThat(repeated.id()).isEqualTo(ids.get(0));
            String figures = release + "/formulas.json";
            for (String id : ids) {
                assertThat(TestQueue.awaitFinished(queue, id).state()).isEqualTo(JobState.DONE);
                // An answer that was already given is kept as it was.
                assertSameFigures(
                        queue.json(id).orElseThrow(), figures, id.equals(ids.get(2)) ? Correction.all() : List.of());
                assertSameFigures(Answers.to(queue.workbook(id).orElseThrow()).json(), figures, Correction.all());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1.0.0", "1.1.0"})
    void theReleasedConfigurationWorksAsItCameAndWithEverySettingInUse(String release) throws Exception {
        String commented = Files.readString(Released.file(release, "plantscope.yaml"));
        assertThat(configured(commented)).isEqualTo(configured(""));

        String all = commented.replaceAll("(?m)^# (?= *\\w+:( |$))", "");
        ServiceConfig config = configured(all.replaceAll("(?s)\n +oauth:.*", ""));
        assertThat(config.folder().orElseThrow()).endsWithRaw(Path.of("srv/share/Plantscope"));
        assertThat(config.data().orElseThrow()).endsWithRaw(Path.of("var/lib/plantscope"));
        assertThat(config.jscipopt().orElseThrow()).endsWithRaw(Path.of("opt/jscipopt"));
        assertThat(config.jobs())
                .isEqualTo(
                        release.equals("1.0.0")
                                ? new JobsConfig(3, 500, 30, 200)
                                : new JobsConfig(3, 500, 30, 200, 240, 4000));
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

    private static void assertSameFigures(byte[] today, String file, List<Correction> corrections) throws IOException {
        JsonNode released = Figures.JSON.readTree(Released.FOLDER.resolve(file).toFile());
        List<Correction> unnamed = Figures.differences(
                file, "", Figures.JSON.readTree(today), Correction.apply(corrections, file, released));
        assertThat(unnamed)
                .withFailMessage(() -> "These differ from the release. Put each back or, if the release was wrong,"
                        + " name it in a file of " + Released.FOLDER.resolve("corrections") + ":\n"
                        + unnamed.stream().map(Correction::toString).collect(Collectors.joining("\n")))
                .isEmpty();
    }
}
