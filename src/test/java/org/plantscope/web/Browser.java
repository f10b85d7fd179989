package org.plantscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.condition.OS;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.Programs;

/** Headless Chromium from the PATH. It can reach nothing but loopback, and nothing is downloaded to drive it. */
final class Browser implements AutoCloseable {
    private static final int DESK = 1200;
    private static final int PHONE = 360;

    final ChromeDriver driver;
    private final Path folder;

    /** Keeps its profile and downloads in the folder. */
    Browser(Path folder) throws IOException {
        this.folder = folder;
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + folder.resolve("profile"))
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (OS.LINUX.isCurrentOs() && new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.find("chromedriver").toFile())
                        .usingPort(freePort())
                        .build(),
                options);
        resize(DESK);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    void open(Site site, String page) {
        driver.get(site.address + page);
        await("main h1", "");
    }

    /** Sends the file from the start page, as its "Choose a file" does. */
    void send(Site site, String fileName, byte[] content) throws IOException {
        open(site, "");
        choose(fileName, content);
    }

    void choose(String fileName, byte[] content) throws IOException {
        find("input[type=file]")
                .sendKeys(Files.write(folder.resolve(fileName), content).toString());
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void click(String label) {
        driver.findElement(By.xpath("//*[self::a or self::button or self::label][normalize-space()='" + label + "']"))
                .click();
    }

    /** Goes to a part of a result. */
    void read(String topic) {
        await("nav a", topic);
        driver.findElement(By.xpath("//nav/a[.='" + topic + "']")).click();
        await("nav [aria-current]", topic);
        settle();
    }

    /** Picks from the drop-down with this label. */
    void pick(String label, String option) {
        driver.findElements(By.xpath("//label[starts-with(., '" + label + "')]//option")).stream()
                .filter(each -> option.equals(each.getDomProperty("textContent")))
                .findFirst()
                .orElseThrow()
                .click();
        settle();
    }

    /** The rows of the tables that the selector finds or holds, each with | between its cells. */
    List<String> rows(String selector) {
        Object rows = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])]"
                        + ".map(row => [...row.cells].map(cell => cell.textContent).join('|'))",
                selector + " tr");
        return ((List<?>) rows).stream().map(String::valueOf).toList();
    }

    /** Charts are drawn a frame after they learn their width. */
    void settle() {
        driver.executeAsyncScript("""
                const frame = () => new Promise(requestAnimationFrame);
                frame().then(frame).then(frame).then(() => arguments[0]());
                """);
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    List<String> texts(String selector) {
        Object texts = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(found => found.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** Waits until something that the selector finds holds the text. */
    void await(String selector, String text) {
        TestQueue.patiently()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(texts(selector))
                        .as("%s on a page that says: %s", selector, texts("body"))
                        .anyMatch(found -> found.contains(text)));
    }

    byte[] downloaded(String fileName) throws IOException {
        Path file = folder.resolve(fileName);
        TestQueue.patiently().until(() -> Files.exists(file) && Files.size(file) > 0);
        return Files.readAllBytes(file);
    }

    /** Checks that the view fits a phone and a desk. With -Dscreenshots=FOLDER, saves a picture of each. */
    void assertFits(String view) throws IOException {
        for (int width : List.of(PHONE, DESK)) {
            resize(width);
            settle();
            Object spill = driver.executeScript(
                    "return document.documentElement.scrollWidth - document.documentElement.clientWidth");
            savePicture(view + "-" + width + ".png", width);
            assertThat(spill).as("pixels too wide at %d", width).isEqualTo(0L);
        }
    }

    private void savePicture(String name, int width) throws IOException {
        String pictures = System.getProperty("screenshots");
        if (pictures != null) {
            Object height = driver.executeScript("return document.documentElement.scrollHeight");
            Map<String, Object> all = Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1);
            Object png = driver.executeCdpCommand(
                            "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", all))
                    .get("data");
            Files.write(
                    Files.createDirectories(Path.of(pictures)).resolve(name),
                    Base64.getDecoder().decode((String) png));
        }
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** What the console has warned of since the last call, breaches of the security policy included. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
