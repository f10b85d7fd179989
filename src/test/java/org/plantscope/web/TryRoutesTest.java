package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.testing.FilledTemplates;

class TryRoutesTest {
    @Test
    void onlyAListOfAnAnsweredStudysPlantsIsTaken(@TempDir Path folder) throws Exception {
        try (Site site = new Site(folder)) {
            String done = site.finished("Fleet.xlsx", FilledTemplates.small());
            String broken = site.finished("Broken.xlsx", FilledTemplates.broken());

            for (String body : List.of(
                    "", "yes", "[]", "{\"open\": \"Ash\"}", "{\"open\": [1]}", "{\"open\": [], \"scenario\": 1}")) {
                assertThat(send(site, done, body).status()).as(body).isEqualTo(400);
            }
            assertThat(send(site, broken, "{\"open\": []}").status()).isEqualTo(409);
        }
    }

    private static Site.Reply send(Site site, String job, String body) throws Exception {
        return site.call("POST", job + "/try", BodyPublishers.ofString(body));
    }
}
