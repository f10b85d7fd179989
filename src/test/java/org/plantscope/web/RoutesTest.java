package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.web.Site.Reply;
import org.plantscope.workbook.Submission;

class RoutesTest {
    private static final byte[] SMALL = FilledTemplates.small();
    private static final byte[] TINY = {1, 2, 3};
    private static Site site;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        site = new Site(data);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aWorkbookComesBackWithItsResults() throws Exception {
        Reply accepted = site.upload("Fleet.xlsx", SMALL);
        String id = accepted.text("id");
        TestQueue.awaitFinished(site.queue, id);
        String job = accepted.header("Location");

        assertThat(accepted.status()).isEqualTo(202);
        assertThat(job).isEqualTo("/api/jobs/" + id).matches(".*/\\p{XDigit}{32}");
        assertThat(site.get(job).text("state")).isEqualTo("done");
        assertThat(site.get(job).json().get("progress").asDouble()).isOne();
        assertThat(site.get(job + "/result.json").json().at("/scenarios/0/open"))
                .hasToString("[\"Middling\",\"Strong\"]");
        Reply workbook = site.get(job + "/result.xlsx", "Accept-Encoding", "gzip");
        assertThat(workbook.bytes()).isEqualTo(site.queue.workbook(id).orElseThrow());
        assertThat(workbook.header("Content-Length")).isEqualTo("" + workbook.bytes().length);
        assertThat(workbook.header("Content-Disposition")).contains("filename=\"Fleet - results.xlsx\"");
        assertThat(site.post(job + "/cancel").text("state")).isEqualTo("done");
    }

    @Test
    void aBrokenWorkbookComesBackWithItsProblemsByCell() throws Exception {
        String job = site.finished("Fleet.xlsx", FilledTemplates.broken());

        assertThat(site.get(job).text("state")).isEqualTo("needs fixing");
        assertThat(site.get(job + "/result.json").json().findValuesAsText("cell"))
                .contains("B2");
        assertThat(site.get(job + "/result.xlsx").header("Content-Disposition")).contains("Fleet - needs fixing.xlsx");
    }

    @Test
    void anEmptyFileNeedsFixing() throws Exception {
        assertThat(site.get(site.finished("Empty.xlsx", new byte[0])).text("state"))
                .isEqualTo("needs fixing");
    }

    @Test
    void aLongJobShowsItsStepHasNoResultYetAndCanBeCancelled() throws Exception {
        String job = site.upload("Long.xlsx", FilledTemplates.endless()).header("Location");
        TestQueue.patiently().until(() -> site.get(job).json().get("progress").asDouble() > 0);

        assertThat(site.get(job).text("state")).isEqualTo("running");
        assertThat(site.get(job).text("step")).isNotBlank();
        site.get(job + "/result.xlsx").assertRefused(409, "not ready");
        assertThat(site.call("HEAD", job + "/result.xlsx", BodyPublishers.noBody())
                        .status())
                .isEqualTo(409);
        assertThat(site.post(job + "/cancel").text("state")).isEqualTo("cancelled");
        site.get(job + "/result.json").assertRefused(409, "cancelled");
    }

    @Test
    void aRepeatedCallMakesOneJobButItsKeyFindsNoOtherFile() throws Exception {
        String first = site.upload("A.xlsx", TINY, "Idempotency-Key", "1").text("id");

        assertThat(site.upload("A.xlsx", TINY, "Idempotency-Key", "1").text("id"))
                .isEqualTo(first);
        assertThat(site.upload("A.xlsx", TINY, "Idempotency-Key", "2").text("id"))
                .isNotEqualTo(first);
        assertThat(site.upload("A.xlsx", new byte[] {4}, "Idempotency-Key", "1").text("id"))
                .isNotEqualTo(first);
        assertThat(site.upload("A.xlsx", TINY).text("id"))
                .isNotEqualTo(site.upload("A.xlsx", TINY).text("id"));
    }

    @Test
    void jobsAreNeverListedAndThoseOfOtherDoorsAreOutOfReach() throws Exception {
        String id = site.queue.submit(Request.of("mail", "Private.xlsx"), SMALL).id();
        TestQueue.awaitFinished(site.queue, id);

        site.get("/api/jobs").assertRefused(405, "another method");
        for (String below : new String[] {"", "/result.xlsx", "/result.json"}) {
            site.get("/api/jobs/" + id + below).assertRefused(404, "no job");
        }
        site.post("/api/jobs/" + id + "/cancel").assertRefused(404, "no job");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Malmö 東京 🏭.xlsx          | Malmö 東京 🏭.xlsx
        C:\\Users\\Desk\\Fleet.xlsx | Fleet.xlsx
        plans/2030/Fleet.xlsx      | Fleet.xlsx
        The %22big%22 one; 5%.xlsx | The "big" one; 5%.xlsx
        ''                         | workbook.xlsx
        """)
    void aFileKeepsItsNameButNotItsFolder(String sent, String kept) throws Exception {
        assertThat(site.upload(sent, TINY).text("fileName")).isEqualTo(kept);
    }

    @Test
    void aVeryLongNameStillDownloads() throws Exception {
        Reply workbook = site.get(site.finished("🏭".repeat(900) + ".xlsx", TINY) + "/result.xlsx");

        assertThat(workbook.status()).isEqualTo(200);
        assertThat(workbook.header("Content-Disposition")).endsWith("needs%20fixing.xlsx");
    }

    @Test
    void anUploadThatIsNotOneWholeFileIsToldWhatToSend() throws Exception {
        byte[] whole = Site.form("file", SMALL, "A.xlsx");

        site.post("/api/jobs").assertRefused(400, "field \"file\"");
        send(Site.form("workbook", TINY, "A.xlsx")).assertRefused(400, "field \"file\"");
        send(Site.form("file", TINY, "A.xlsx", "B.xlsx")).assertRefused(400, "one workbook");
        send(Arrays.copyOf(whole, whole.length / 2)).assertRefused(400, "cut short");
        site.post("/api/jobs", "Content-Type", "multipart/form-data").assertRefused(400, "garbled");
    }

    @Test
    void anUploadOverTheCapIsRefusedWhetherOrNotItsLengthIsGiven() throws Exception {
        byte[] unannounced = Site.form("file", new byte[Submission.MAX_BYTES + 70_000], "A.xlsx");

        assertThat(site.raw(
                        "POST /api/jobs HTTP/1.1",
                        "Host: localhost",
                        "Content-Type: " + Site.FORM,
                        "Expect: 100-continue",
                        "Content-Length: 9000000000"))
                .startsWith("HTTP/1.1 413");
        site.call(
                        "POST",
                        "/api/jobs",
                        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(unannounced)),
                        "Content-Type",
                        Site.FORM)
                .assertRefused(413, "larger than 50 MB");
        site.upload("A.xlsx", new byte[Submission.MAX_BYTES + 1]).assertRefused(413, "larger than 50 MB");
    }

    @Test
    void aFullQueueSaysToTryLater(@TempDir Path data) throws Exception {
        try (Site busy = new Site(WebConfig.DEFAULT, () -> TestQueue.open(data, new JobsConfig(2, 1, 1, 0)))) {
            busy.upload("Long.xlsx", FilledTemplates.endless());
            Reply refused = busy.upload("Next.xlsx", SMALL);

            refused.assertRefused(503, "try later");
            assertThat(refused.header("Retry-After")).isEqualTo("30");
        }
    }

    @Test
    void theTemplateAndEveryExampleDownload() throws Exception {
        assertThat(site.get("/api/template.xlsx").header("Content-Disposition")).contains("plantscope-template.xlsx");
        JsonNode examples = site.get("/api/about").json().get("examples");
        assertThat(examples).hasSize(6);
        for (JsonNode example : examples) {
            Reply file = site.get("/api/examples/" + example.get("name").asText() + ".xlsx");
            try (Submission read =
                    Submission.read(file.bytes(), example.get("fileName").asText())) {
                assertThat(read.study()).isPresent();
            }
        }
        site.get("/api/examples/other.xlsx")
                .assertRefused(404, "emissions, haulage, trends, regional, years and futures");
    }

    @Test
    void everyErrorIsPlainJson() throws Exception {
        site.get("/api/nothing").assertRefused(404, "nothing at this address");
        site.get("/scripts/").assertRefused(404, "nothing at this address");
        site.get("/api/jobs/unknown").assertRefused(404, "no job");
        assertThat(site.raw("GET /%zz HTTP/1.1", "Host: localhost"))
                .startsWith("HTTP/1.1 400")
                .endsWith("{\"error\":\"The request could not be understood. Check its address and headers.\"}");
    }

    @Test
    void aStoreThatCannotBeReadIsToldWithoutItsDetails(@TempDir Path data) throws Exception {
        try (Site failing = new Site(data)) {
            failing.queue.close();

            failing.get("/api/jobs/any").assertRefused(503, "cannot reach its stored jobs");
        }
    }

    private static Reply send(byte[] body) throws Exception {
        return site.call("POST", "/api/jobs", BodyPublishers.ofByteArray(body), "Content-Type", Site.FORM);
    }
}
