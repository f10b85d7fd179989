package org.plantscope.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.folder.Desk.BROKEN;
import static org.plantscope.folder.Desk.GOOD;
import static org.plantscope.jobs.TestQueue.patiently;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.Request;
import org.plantscope.jobs.Sha256;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.template.Template;

/** Which files are taken in, and when. */
class ArrivalTest {
    private Desk desk;

    @BeforeEach
    void makeFolder(@TempDir Path root) throws Exception {
        desk = new Desk(root);
    }

    @AfterEach
    void stop() {
        desk.close();
    }

    @Test
    void aWorkbookIsAnsweredOnceAndLeftAsItIs() throws Exception {
        Path file = desk.start().drop("Fleet.xlsx", GOOD);
        FileTime saved = Files.getLastModifiedTime(file);
        desk.awaitResults("Fleet - results.xlsx");
        assertThat(file).hasBinaryContent(GOOD);
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(saved);

        desk.drop("Fleet.xlsx", GOOD);
        desk.catchUp();
        desk.close();
        desk.drop("While off.xlsx", GOOD);
        desk.start().catchUp();
        desk.awaitResults("Fleet - results.xlsx", "While off - results.xlsx");
        assertThat(desk.solved).containsExactly("Fleet.xlsx", "While off.xlsx");
    }

    @Test
    void theTemplateAndHowToAreProvidedAndTheTemplateIsAnsweredOnlyOnceFilledIn() throws Exception {
        Path leftOver = Files.createFile(Files.createDirectory(desk.results).resolve(".plantscope-crashed.tmp"));
        desk.start();
        patiently().until(() -> Files.exists(desk.folder.resolve(Template.FILE_NAME)));
        assertThat(desk.folder.resolve(Furnishings.HOW_TO)).content().contains("Results folder");
        assertThat(leftOver).doesNotExist();
        desk.catchUp();
        assertThat(desk.solved).isEmpty();

        Path filled = desk.drop(Template.FILE_NAME, GOOD);
        desk.awaitResults("plantscope-template - results.xlsx");
        desk.close();
        desk.start().catchUp();
        assertThat(filled).hasBinaryContent(GOOD);
    }

    @Test
    void excelsSaveByRenameGivesOneNewAnswerAndItsOwnFilesNone() throws Exception {
        Path file = desk.start().drop("Fleet.xlsx", BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx");
        for (String other : List.of("~$Fleet.xlsx", "._Fleet.xlsx", ".~lock.Fleet.xlsx#", "Minutes.docx", "A1B2C3D4")) {
            desk.drop(other, GOOD);
        }
        Files.write(Files.createDirectory(desk.folder.resolve("Old.xlsx")).resolve("Inner.xlsx"), GOOD);
        Files.move(file, desk.folder.resolve("5E6F7A8B.tmp"));
        desk.catchUp();
        Files.move(desk.folder.resolve("A1B2C3D4"), file);
        desk.awaitResults("Fleet - results.xlsx");
        assertThat(desk.solved).containsExactly("Fleet.xlsx", "Fleet.xlsx");
    }

    @Test
    void aChangeThatKeepsSizeAndDateIsNoticed() throws Exception {
        Path file = desk.start().drop("Table.csv", "Plant,Waste\nA,1\nB,2\n".getBytes(StandardCharsets.UTF_8));
        desk.catchUp();
        FileTime saved = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, "Plant,Waste\nA,1\nB,3\n"), saved);
        patiently().untilAsserted(() -> assertThat(desk.solved).containsExactly("Table.csv", "Table.csv"));
    }

    @Test
    void aStalledCopyIsWaitedFor() throws Exception {
        desk.stall = Duration.ofHours(1);
        Path file = desk.start().drop("Fleet.xlsx", new byte[0]);
        int third = GOOD.length / 3;
        for (int part = 0; part < 3; part++) {
            desk.catchUp();
            assertThat(desk.names()).isEmpty();
            Files.write(
                    file,
                    Arrays.copyOfRange(GOOD, part * third, part == 2 ? GOOD.length : (part + 1) * third),
                    StandardOpenOption.APPEND);
        }
        desk.awaitResults("Fleet - results.xlsx");
        assertThat(desk.solved).hasSize(1);
    }

    @Test
    void aCopyThatNeverEndsIsToldSoAndAnsweredIfItEndsAfterAll() throws Exception {
        desk.start().drop("Fleet.xlsx", Arrays.copyOf(GOOD, GOOD.length / 2));
        desk.awaitResults("Fleet - needs fixing.xlsx");
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx");
    }

    @Test
    void everyKindOfSpreadsheetAndAnyNameGetsAnAnswer() throws Exception {
        desk.start();
        String longest = "ü".repeat(125);
        for (String name : List.of("a.XLSX", "b.xlsm", "c.xltx", "Müll 工場 😀 50% + #1.xlsx", longest + ".xlsx")) {
            desk.drop(name, GOOD);
        }
        for (String name : List.of("d.xls", "e.csv", "f.ods", "g.xlsb", "h.tsv")) {
            desk.drop(name, "nothing of use".getBytes(StandardCharsets.UTF_8));
        }
        patiently()
                .untilAsserted(() -> assertThat(desk.names())
                        .hasSize(10)
                        .contains(
                                "a - results.xlsx",
                                "b - results.xlsx",
                                "c - results.xlsx",
                                "Müll 工場 😀 50% + #1 - results.xlsx")
                        .contains(
                                "d - needs fixing.xlsx",
                                "e - needs fixing.xlsx",
                                "f - needs fixing.xlsx",
                                "g - needs fixing.xlsx",
                                "h - needs fixing.xlsx")
                        .anyMatch(name -> name.matches("ü+~\\w+ - results.xlsx")));
    }

    @Test
    void aNoteThatCannotBeRemovedAtFirstIsRemovedLater() throws Exception {
        Path pin = Files.createFile(Files.createDirectories(desk.results.resolve("Fleet - waiting.txt"))
                .resolve("pin"));
        desk.start().drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx", "Fleet - waiting.txt");
        desk.catchUp();
        Files.delete(pin);
        desk.awaitResults("Fleet - results.xlsx");
    }

    @Test
    void aLinkIsNotFollowedOutOfTheFolder() throws Exception {
        Path elsewhere = Files.write(desk.start().folder.resolveSibling("Private.xlsx"), GOOD);
        Path link = Files.createSymbolicLink(desk.folder.resolve("Fleet.xlsx"), elsewhere);
        desk.awaitResults("Fleet - waiting.txt");
        assertThat(desk.results.resolve("Fleet - waiting.txt")).content().contains("It is a link");
        Files.delete(link);
        desk.awaitResults();
        assertThat(desk.solved).isEmpty();
    }

    @Test
    void aFullQueueLeavesANoteAndTakesTheFileLater() throws Exception {
        desk.config = new JobsConfig(2, 1, 30, 0);
        String other = desk.start()
                .queue
                .submit(Request.of("test", "Long.xlsx"), FilledTemplates.endless())
                .id();
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - waiting.txt");
        assertThat(desk.results.resolve("Fleet - waiting.txt")).content().contains("queue is full", "keep trying");
        desk.queue.cancel(other);
        desk.awaitResults("Fleet - results.xlsx");
    }

    @Test
    void whatTheFirstReleaseRememberedOfAFileStillCounts() throws Exception {
        desk.start().catchUp();
        String address = FileNames.address(desk.folder.resolve("Fleet.xlsx"));
        desk.queue.records("folder").put(address, """
                {"address":"%s","name":"Fleet.xlsx","label":"Fleet","digest":"%s","modified":1000,"job":"purged",\
                "owed":false,"written":[],"goneSince":0}""".formatted(address, Sha256.of(GOOD)));
        desk.close();
        desk.drop("Fleet.xlsx", GOOD);
        Files.write(desk.results.resolve("Fleet - results.xlsx"), GOOD);
        desk.start().catchUp();
        assertThat(desk.solved).isEmpty();
    }
}
