package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A browser and a site for each test class. A test fails if the console has a complaint that it did not take. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    Browser browser;
    Site site;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        browser = new Browser(folder);
        site = new Site(folder.resolve("data"));
    }

    /** Opens the result of a job, given by its path. */
    void open(String job) {
        browser.open(site, job.replace("/api/jobs/", "?job="));
        browser.await("nav a", "Summary");
        browser.settle();
    }

    @AfterEach
    void theConsoleIsQuiet() {
        browser.driver.get("about:blank");
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    void stop() {
        if (site != null) {
            site.close();
        }
        if (browser != null) {
            browser.close();
        }
    }
}
