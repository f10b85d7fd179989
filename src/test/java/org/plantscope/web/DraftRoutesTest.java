package org.plantscope.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.testing.OpenXml;

class DraftRoutesTest {
    /** Made up. */
    static final byte[] TABLE = """
            Permit,Anlage,Waste (t),Capacity (t),Staff,Power (MWh),NOx (t),Lead (kg)
            EP/41,Ashby,128000,150000,38,82007,71,0.4
            EP/47,<b>Birkhall</b>,120000,140000,34,64182,130,
            EP/54,Cardle,167000,170000,36,68220,,
            EP/61,Dunmoor,281000,300000,86,177071,316,2.5
            EP/68,Elsfield,196000,240000,64,91851,n/a,
            EP/75,Farnow,222000,230000,46,90495,219,<0.1
            EP/82,Glenby,255000,260000,82,176132,294,
            EP/89,Harlow,330000,400000,79,175351,,1.5
            EP/96,Ilmere,179000,200000,47,107947,212,
            """.getBytes(UTF_8);

    private static final String ROLES = """
            "roles": {"Waste": "input", "Capacity": "other", "Staff": "input", "Power": "good output", "NOx": "not used"}""";

    private static Site site;
    private static String job;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        site = new Site(data);
        job = site.finished("Register.csv", TABLE);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void theQuestionsAreThoseThatTheDescriptionGives() throws Exception {
        JsonNode draft = site.get(job + "/draft").json();

        assertThat(draft.at("/measures/4").toString())
                .isEqualTo("{\"name\":\"NOx\",\"unit\":\"t\",\"role\":\"emission\",\"gaps\":3}");
        assertThat(draft.at("/understood/1").asText()).startsWith("The column 'Anlage' names the plants");
        JsonNode described = site.get("/api/openapi.json").json().at("/components/schemas/Draft/properties");
        assertThat(draft.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(described::fieldNames);
    }

    @Test
    void answersThatAreSentTwiceMakeOneJobWithAValidResult() throws Exception {
        String body = "{" + ROLES + ", \"flows\": true}";
        String id =
                answer(job, body, "Idempotency-Key", "once").json().get("id").asText();

        assertThat(answer(job, body, "Idempotency-Key", "once").json().get("id").asText())
                .isEqualTo(id);
        JsonNode result = site.get(site.awaitEnd(id) + "/result.json").json();
        assertThat(result.get("plants")).hasSize(9);
        assertThat(result.at("/scenarios/0/loads")).isNotEmpty();
        OpenXml.assertValid(site.get("/api/jobs/" + id + "/result.xlsx").bytes());
        assertThat(site.get("/api/jobs/" + id + "/draft").status()).isEqualTo(204);
        assertThat(answer("/api/jobs/" + id, "{}").status()).isEqualTo(409);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[",
                "[]",
                "{\"role\": {}}",
                "{\"roles\": {\"Waste\": 1}}",
                "{\"roles\": {\"Heat\": \"input\"}}",
                "{\"leaveOut\": \"yes\"}"
            })
    void answersThatDoNotFitAreRefused(String body) throws Exception {
        assertThat(answer(job, body).status()).isEqualTo(400);
    }

    @Test
    void aWorkbookThatIsNoDraftHasNoQuestions() throws Exception {
        assertThat(site.get(site.finished("A.xlsx", FilledTemplates.broken()) + "/draft")
                        .status())
                .isEqualTo(204);
    }

    private static Site.Reply answer(String address, String body, String... headers) throws Exception {
        return site.call("POST", address + "/draft", BodyPublishers.ofString(body), headers);
    }
}
