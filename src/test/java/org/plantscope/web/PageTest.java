package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.Submission;

/** Sending a workbook and following its job. */
class PageTest extends InBrowser {
    private static final String DROP = """
            const dataTransfer = new DataTransfer();
            for (const name of arguments[0]) {
                dataTransfer.items.add(new File([new Uint8Array(arguments[1])], name));
            }
            for (let time = 0; time < arguments[2]; time++) {
                document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
            }
            """;

    @Test
    void theKeyboardAloneDownloadsTheTemplate() throws Exception {
        browser.open(site, "");
        browser.press(Keys.TAB, Keys.ENTER);

        assertThat(browser.downloaded("plantscope-template.xlsx"))
                .isEqualTo(site.get("/api/template.xlsx").bytes());
        browser.assertFits("start");
    }

    @Test
    void problemsAreShownByCellAndTheCorrectedWorkbookIsSentFromThere() throws Exception {
        browser.send(site, "Malmö 東京.xlsx", FilledTemplates.broken());
        browser.await(".badge", "Needs fixing");

        assertThat(browser.texts("#problems tbody tr"))
                .anySatisfy(
                        row -> assertThat(row).startsWith("Measures!B2Must fix").contains("fuel bill"));
        browser.assertFits("needs-fixing");
        browser.click("Download the marked workbook");
        assertThat(browser.downloaded("Malmö 東京 - needs fixing.xlsx")).startsWith('P', 'K');
        browser.choose("Malmö 東京.xlsx", FilledTemplates.small());
        browser.await("#summary", "closes Weak");
    }

    @Test
    void aJobOutlastsAReloadAndARestartAndIsThenCancelled() throws Exception {
        browser.send(site, "Long.xlsx", FilledTemplates.endless());
        browser.await("main span", "%");
        browser.driver.navigate().refresh();
        browser.await("main span", "%");
        browser.assertFits("running");

        site.close();
        browser.await("#connection", "not answering");
        browser.assertFits("not-answering");
        browser.click("Cancel");
        site.start();

        browser.await(".badge", "Cancelled");
        assertThat(browser.texts("#connection")).containsExactly("");
        assertThat(browser.complaints()).isNotEmpty().allMatch(line -> line.matches(".*(net::ERR_|status of 503).*"));
        browser.assertFits("cancelled");
    }

    @Test
    void aDoubleDropWhoseAnswerIsLostMakesOneJob(@TempDir Path data) throws Exception {
        List<String> answered = new CopyOnWriteArrayList<>();
        try (Site own = new Site(WebConfig.DEFAULT, () -> TestQueue.open(data, JobsConfig.DEFAULT, answered::add))) {
            browser.open(own, "");
            browser.driver.executeScript("""
                    const real = window.fetch;
                    window.fetch = async (...call) => {
                        window.fetch = real;
                        await real(...call);
                        throw new TypeError("The answer was lost");
                    };
                    """);
            browser.driver.executeScript(DROP, List.of("Twice.xlsx"), 3, 2);
            browser.await(".badge", "Needs fixing");

            assertThat(answered).containsExactly("Twice.xlsx");
        }
    }

    @Test
    void anUploadThatNeverGetsThroughIsGivenUp() {
        browser.open(site, "");
        browser.driver.executeScript("""
                const real = window.fetch;
                window.fetch = (address, options) => options.body ? Promise.reject(new TypeError()) : real(address, options);
                window.setTimeout = (resume) => resume();
                """);
        browser.driver.executeScript(DROP, List.of("Stopped.xlsx"), 3, 1);

        browser.await("[role=alert]", "did not get through");
        assertThat(browser.texts(".drop p")).containsExactly("Drop your workbook here");
    }

    @Test
    void whatCannotBeSentIsExplainedOnTheSpot(@TempDir Path data) throws Exception {
        try (Site full = new Site(WebConfig.DEFAULT, () -> TestQueue.open(data, new JobsConfig(2, 1, 1, 0)))) {
            full.upload("Long.xlsx", FilledTemplates.endless());
            browser.open(full, "");

            browser.driver.executeScript(DROP, List.of("A.xlsx", "B.xlsx"), 3, 1);
            browser.await("[role=alert]", "one workbook at a time");
            browser.driver.executeScript(DROP, List.of("Huge.xlsx"), Submission.MAX_BYTES + 1, 1);
            browser.await("[role=alert]", "“Huge.xlsx” is larger than 50 MB");
            browser.driver.executeScript(DROP, List.of("A.xlsx"), 3, 1);
            browser.await("[role=alert]", "try later");
            browser.assertFits("refused");
            assertThat(browser.complaints()).singleElement().asString().contains("status of 503");
        }
    }

    @Test
    void recentJobsAreThisBrowsersOwn(@TempDir Path data) throws Exception {
        try (Site own = new Site(data)) {
            own.finished("A colleague's.xlsx", new byte[1]);
            browser.send(own, "Mine.xlsx", FilledTemplates.small());
            browser.await(".badge", "Done");
            browser.driver.navigate().back();
            browser.await("#recent", "Done");

            assertThat(browser.texts("#recent a")).containsExactly("Mine.xlsx");
            browser.assertFits("recent");
            browser.click("Mine.xlsx");
            browser.await("#summary", "closes Weak");
            browser.open(own, "");
            browser.await("#recent", "Mine.xlsx");
            browser.click("Clear this list");
            assertThat(browser.texts("#recent")).isEmpty();
            assertThat(browser.driver.executeScript("return Object.values(localStorage).join('')"))
                    .isEqualTo("");
        }
    }

    @Test
    void aFaultOfOursIsToldInPlainWords(@TempDir Path data) throws Exception {
        try (Site faulty = new Site(
                WebConfig.DEFAULT,
                () -> TestQueue.open(data, JobsConfig.DEFAULT, name -> {
                    throw new IllegalStateException("made-up fault");
                }))) {
            browser.send(faulty, "Fleet.xlsx", new byte[1]);
            browser.await(".badge", "Failed");

            assertThat(browser.find("main").getText())
                    .contains("fault of its own")
                    .doesNotContain("made-up fault");
            browser.assertFits("failed");
        }
    }

    @Test
    void aJobThatIsGoneSaysSo() throws Exception {
        browser.open(site, "?job=gone");

        assertThat(browser.find("main").getText()).contains("Old jobs are removed");
        assertThat(browser.complaints()).singleElement().asString().contains("status of 404");
        browser.assertFits("gone");
    }

    @Test
    void theAccessKeyIsAskedForOnceAndOutlastsARestart(@TempDir Path folder) throws Exception {
        try (Site locked = new Site(Site.withKey(folder, Site.KEY), () -> TestQueue.open(folder.resolve("data")))) {
            browser.open(locked, "");
            browser.press("wrong ключ", Keys.ENTER);
            browser.await("[role=alert]", "not the access key");
            browser.assertFits("access-key");
            browser.press(Site.KEY, Keys.ENTER);
            browser.await("h1", "Score your plants");
            assertThat(browser.complaints()).hasSize(2).allMatch(line -> line.contains("status of 401"));

            locked.close();
            locked.start();
            browser.send(locked, "Locked.xlsx", FilledTemplates.small());
            browser.await(".badge", "Done");
            browser.click("Download the results");
            assertThat(browser.downloaded("Locked - results.xlsx")).startsWith('P', 'K');
        }
    }
}
