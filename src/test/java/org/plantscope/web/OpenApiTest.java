package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.RecordComponent;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.JobState;

/** Keeps the description and the real routes in step. */
class OpenApiTest {
    private static Site site;
    private static JsonNode description;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        site = new Site(data);
        description = site.get("/api/openapi.json").json();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void itDescribesEveryRouteAndNoOther() {
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
        }

        assertThat(described).isNotEmpty().containsExactlyInAnyOrderElementsOf(site.door.routes());
    }

    @Test
    void everyRouteAnswersWithAStatusThatItDescribes() throws Exception {
        String answered = site.finished("A.xlsx", new byte[1]).replace("/api/jobs/", "");
        for (String route : site.door.routes()) {
            String[] parts = route.split(" ");
            JsonNode responses = description
                    .get("paths")
                    .get(parts[1])
                    .get(parts[0].toLowerCase(Locale.ROOT))
                    .get("responses");
            for (String id : List.of(answered, "unknown")) {
                String path = parts[1].replaceAll("\\{\\w+}", id);
                int status = site.call(parts[0], path, BodyPublishers.noBody()).status();

                assertThat(responses.fieldNames()).toIterable().as(route).contains("" + status);
            }
        }
    }

    @Test
    void itsSchemasHaveTheRealFieldsAndStates() {
        assertFields("Job", JobRoutes.Status.class);
        assertFields("About", GeneralRoutes.About.class);
        assertFields("About/properties/examples/items", GeneralRoutes.Offer.class);
        assertThat(description.at("/components/schemas/Job/properties/state/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Arrays.stream(JobState.values()).map(JobState::label).toList());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> description.at(reference.substring(1)).isObject());
    }

    private static void assertFields(String schema, Class<? extends Record> real) {
        assertThat(description
                        .at("/components/schemas/" + schema + "/properties")
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(real.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList());
    }
}
