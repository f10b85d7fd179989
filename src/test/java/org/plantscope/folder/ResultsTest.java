package org.plantscope.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.folder.Desk.BROKEN;
import static org.plantscope.folder.Desk.GOOD;
import static org.plantscope.jobs.TestQueue.patiently;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.template.Template;

/** What a planner finds in Results. */
class ResultsTest {
    private Desk desk;

    @BeforeEach
    void start(@TempDir Path root) throws Exception {
        desk = new Desk(root).start();
    }

    @AfterEach
    void stop() {
        desk.close();
    }

    @Test
    void onlyTheNewestVerdictIsThere() throws Exception {
        for (int save = 0; save < 2; save++) {
            desk.drop("Fleet.xlsx", BROKEN);
            desk.awaitResults("Fleet - needs fixing.xlsx");
            desk.drop("Fleet.xlsx", GOOD);
            desk.awaitResults("Fleet - results.xlsx");
        }
    }

    @Test
    void aLongJobShowsThatItIsUnderWayAndANewSaveReplacesIt() throws Exception {
        desk.drop("Fleet.xlsx", FilledTemplates.endless());
        patiently()
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(desk.results.resolve("Fleet - working.txt"))
                        .content()
                        .containsPattern("(?s)working on Fleet.xlsx.*[1-9]\\d% done"));
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx");
        desk.awaitDelivered();
        desk.close();
        desk.start().catchUp();
        assertThat(desk.solved).as("the long job is not resumed").hasSize(2);
    }

    @Test
    void filesThatDifferOnlyInTheirEndingKeepTheirOwnResults() throws Exception {
        desk.drop("Fleet.xls", GOOD);
        desk.awaitResults("Fleet - results.xlsx");
        byte[] first = Files.readAllBytes(desk.results.resolve("Fleet - results.xlsx"));
        desk.drop("Fleet.xlsx", BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx", "Fleet (xls) - results.xlsx");
        assertThat(desk.results.resolve("Fleet (xls) - results.xlsx")).hasBinaryContent(first);
        desk.drop("FLEET.xlsm", GOOD);
        desk.awaitResults("Fleet - needs fixing.xlsx", "Fleet (xls) - results.xlsx", "FLEET (xlsm) - results.xlsx");
        assertThat(desk.solved).containsExactly("Fleet.xls", "Fleet.xlsx", "FLEET.xlsm");
    }

    /** Only Windows refuses to replace an open file. A folder of the same name is refused everywhere. */
    @Test
    void aResultThatCannotBeReplacedGetsANeighbourUntilItCan() throws Exception {
        Path held = Files.createDirectory(desk.results.resolve("Fleet - results.xlsx"));
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx", "Fleet - results (new).xlsx", "Fleet - please read.txt");
        assertThat(desk.results.resolve("Fleet - please read.txt"))
                .content()
                .contains(
                        "newest answer to Fleet.xlsx is Fleet - results (new).xlsx",
                        "open or read-only: Fleet - results.xlsx");
        byte[] answer = Files.readAllBytes(desk.results.resolve("Fleet - results (new).xlsx"));
        desk.close();
        Files.delete(held);
        desk.start().awaitResults("Fleet - results.xlsx");
        assertThat(held).hasBinaryContent(answer);
    }

    @Test
    void anAnswerOvertakenWhileItWaitedIsNotTakenForSomeonesEdits() throws Exception {
        desk.drop("Fleet.xlsx", BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx");
        Path held = Files.createDirectory(desk.results.resolve("Fleet - results.xlsx"));
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx", "Fleet - results (new).xlsx", "Fleet - please read.txt");
        desk.close();
        Files.delete(held);
        desk.drop("Fleet.xlsx", BROKEN);
        desk.start().awaitResults("Fleet - needs fixing.xlsx");
    }

    @Test
    void editsMadeInAResultAreMovedAsideAndNotOverwritten() throws Exception {
        desk.drop("Fleet.xlsx", BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx");
        desk.awaitDelivered();
        Files.writeString(desk.results.resolve("Fleet - needs fixing.xlsx"), "an hour's work");
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx", ResultFiles.EDITED);
        assertThat(Inbox.list(desk.results.resolve(ResultFiles.EDITED)))
                .singleElement()
                .satisfies(kept -> {
                    assertThat(kept).hasContent("an hour's work");
                    assertThat(kept.toString()).endsWith("Fleet - needs fixing.xlsx");
                });
    }

    @Test
    void aWorkbookThatWasInResultsBeforeThisDataFolderIsMovedAsideToo() throws Exception {
        Files.writeString(desk.results.resolve("Fleet - results.xlsx"), "an hour's work");
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx", ResultFiles.EDITED);
        // The old file has the awaited name too, and the folder is made just before it is moved.
        desk.awaitDelivered();
        assertThat(Inbox.list(desk.results.resolve(ResultFiles.EDITED)))
                .singleElement()
                .satisfies(kept -> assertThat(kept).hasContent("an hour's work"));
    }

    @Test
    void aRemovedResultComesBackOnlyWhenItsFileIsDroppedAgain() throws Exception {
        Path file = desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx");
        desk.awaitDelivered();
        Files.delete(desk.results.resolve("Fleet - results.xlsx"));
        desk.catchUp();
        assertThat(desk.names()).isEmpty();
        Files.delete(file);
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx");
        assertThat(desk.solved).hasSize(1);
    }

    @Test
    void aCopyThatKeepsItsDateGetsItsAnswerBackInAFolderThatWasMadeAfresh() throws Exception {
        FileTime saved = Files.getLastModifiedTime(desk.drop("Fleet.xlsx", GOOD));
        desk.awaitResults("Fleet - results.xlsx");
        desk.awaitDelivered();
        stopAndLoseTheFolder();
        Files.createDirectory(desk.folder);
        Files.setLastModifiedTime(desk.drop("Fleet.xlsx", GOOD), saved);
        desk.start().awaitResults("Fleet - results.xlsx");
        assertThat(desk.solved).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFolderThatWasDeletedOrEmptiedIsSetUpAgainAtTheStart(boolean madeAgain) throws Exception {
        stopAndLoseTheFolder();
        if (madeAgain) {
            Files.createDirectory(desk.folder);
        }
        desk.start();
        assertThat(desk.results).isDirectory();
        patiently().until(() -> Files.exists(desk.folder.resolve(Template.FILE_NAME)));
    }

    @Test
    void aFolderThatWasOnAnotherDiskIsNotMadeOnThisOne() throws Exception {
        desk.catchUp();
        desk.queue.records(FolderDoor.NAME).put("furnished " + FileNames.address(desk.folder), "cifs //office/plans");
        stopAndLoseTheFolder();
        assertThat(desk.start().folder).doesNotExist();
    }

    private void stopAndLoseTheFolder() throws Exception {
        patiently().until(() -> Files.exists(desk.folder.resolve(Template.FILE_NAME)));
        desk.close();
        Files.move(desk.folder, desk.folder.resolveSibling("lost"));
    }

    @Test
    void aWorkbookSavedInResultsGetsANoteUntilItIsMovedToTheFolder() throws Exception {
        desk.drop("Fleet.xlsx", BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx");
        Path fixed = Files.write(desk.results.resolve("Fleet - needs fixing.xlsx"), GOOD);
        desk.awaitResults("Fleet - needs fixing.xlsx", "Fleet - needs fixing.xlsx - not sent.txt");
        assertThat(Path.of(fixed + " - not sent.txt")).content().contains("save it in the folder above");
        Files.move(fixed, desk.folder.resolve("Fixed.xlsx"));
        desk.awaitResults("Fixed - results.xlsx");
        patiently().during(Duration.ofMillis(500)).until(() -> desk.names().size() == 1);
    }

    @Test
    void aJobThatTheBlankTemplateReplacesLeavesNoNoteBehind() throws Exception {
        patiently().until(() -> Files.exists(desk.folder.resolve(Template.FILE_NAME)));
        desk.drop(Template.FILE_NAME, FilledTemplates.endless());
        desk.awaitResults("plantscope-template - working.txt");
        desk.drop(Template.FILE_NAME, Template.blank());
        desk.awaitResults();
    }

    @Test
    void aFailedJobLeavesANoteInPlaceOfTheOldResultAndIsTriedAgainWhenSavedAgain() throws Exception {
        desk.drop("Fleet.xlsx", BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx");
        desk.beforeEachJob = name -> {
            throw new IllegalStateException("made up");
        };
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - please read.txt");
        assertThat(desk.results.resolve("Fleet - please read.txt"))
                .content()
                .contains("no answer to Fleet.xlsx", "fault of its own");
        desk.awaitDelivered();
        desk.beforeEachJob = name -> {};
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - results.xlsx");
    }

    @Test
    void anAnswerWaitsForAShareThatVanishesAndNothingIsWrittenInItsPlace() throws Exception {
        Semaphore mayFinish = new Semaphore(0);
        desk.beforeEachJob = name -> mayFinish.acquireUninterruptibly();
        desk.drop("Fleet.xlsx", GOOD);
        desk.awaitResults("Fleet - working.txt");
        Path away = Files.move(desk.folder, desk.folder.resolveSibling("away"));
        mayFinish.release();
        patiently().until(() -> desk.queue.undelivered(FolderDoor.NAME).size() == 1);
        desk.close();
        desk.start();
        assertThat(desk.folder).doesNotExist();

        Files.createDirectory(desk.folder);
        patiently()
                .during(Duration.ofMillis(400))
                .untilAsserted(() -> assertThat(desk.folder).isEmptyDirectory());
        Files.delete(desk.folder);
        Files.move(away, desk.folder);
        desk.awaitResults("Fleet - results.xlsx");
        assertThat(desk.solved).hasSize(1);
    }
}
