package org.plantscope.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.plantscope.jobs.TestQueue.patiently;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.AtomicFile;
import org.plantscope.jobs.JobState;
import org.plantscope.jobs.TestQueue;
import org.plantscope.jobs.internal.Zip;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.template.Template;

/** What people and their cloud drives do to a folder. */
class OfficeHabitsTest {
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
    void removingAFileCancelsItsJobAndPuttingItBackStartsAnother() throws Exception {
        Path file = desk.drop("Long.xlsx", FilledTemplates.endless());
        desk.awaitResults("Long - working.txt");
        String first = desk.queue.unfinished(FolderDoor.NAME).get(0).id();

        Path away = Files.move(file, desk.folder.resolveSibling("Long.xlsx"));
        assertThat(TestQueue.awaitFinished(desk.queue, first).state()).isEqualTo(JobState.CANCELLED);
        desk.awaitDelivered();
        desk.awaitResults();

        Files.move(away, file);
        desk.awaitResults("Long - working.txt");
        assertThat(desk.queue.unfinished(FolderDoor.NAME)).hasSize(1);
    }

    @Test
    void filesThatSharePointRewritesAreStillKnown() throws Exception {
        Path file = desk.drop("Fleet.xlsx", Desk.BROKEN);
        desk.awaitResults("Fleet - needs fixing.xlsx");
        desk.awaitDelivered();

        for (Path rewritten : List.of(
                file, desk.results.resolve("Fleet - needs fixing.xlsx"), desk.folder.resolve(Template.FILE_NAME))) {
            AtomicFile.write(rewritten, withLibraryProperties(Files.readAllBytes(rewritten)));
        }
        desk.catchUp();
        patiently()
                .during(Duration.ofMillis(500))
                .until(() -> desk.names().equals(List.of("Fleet - needs fixing.xlsx")));
        assertThat(desk.solved).containsExactly("Fleet.xlsx");

        desk.drop("Fleet.xlsx", Desk.GOOD);
        desk.awaitResults("Fleet - results.xlsx");
    }

    @Test
    void aChangedCellIsNotTakenForSharePointsDoing() throws Exception {
        byte[] edited = FilledTemplates.typedInto(Desk.GOOD, Map.of("Plants!D2", List.of(7)));

        assertThat(Fingerprint.areAlike(Desk.GOOD, withLibraryProperties(Desk.GOOD)))
                .isTrue();
        assertThat(Fingerprint.areAlike(Desk.GOOD, withLibraryProperties(edited)))
                .isFalse();
    }

    @Test
    void namesThatDifferOnlyInCaseGetResultsThatDifferInMore() throws Exception {
        Path first = desk.drop("Fleet.xlsx", Desk.GOOD);
        desk.awaitResults("Fleet - results.xlsx");
        assumeTrue(Files.notExists(first.resolveSibling("FLEET.xlsx")), "this disk takes the two names for one");

        desk.drop("FLEET.xlsx", Desk.GOOD);

        desk.awaitResults("Fleet - results.xlsx", "FLEET (xlsx) - results.xlsx");
    }

    @Test
    void aResultThatIsSentAgainNeitherStuttersNorReplacesAnothersAnswer() throws Exception {
        desk.drop("Alone - needs fixing.xlsx", Desk.GOOD);
        desk.drop("Fleet.xlsx", Desk.GOOD);
        desk.awaitResults("Alone - results.xlsx", "Fleet - results.xlsx");

        desk.drop("Fleet - results.xlsx", Desk.GOOD);
        desk.awaitResults("Alone - results.xlsx", "Fleet - results.xlsx", "Fleet (2) - results.xlsx");
        desk.drop("Fleet (2) - results.xlsx", Desk.GOOD);
        desk.drop("Alone.xlsx", Desk.BROKEN);

        desk.awaitResults(
                "Alone - needs fixing.xlsx",
                "Alone (2) - results.xlsx",
                "Fleet - results.xlsx",
                "Fleet (2) - results.xlsx",
                "Fleet (3) - results.xlsx");
    }

    /** Root may write anywhere, so a file of the folder's name stands in for its permissions. */
    @Test
    void resultsThatCannotBeWrittenAreReportedBesideTheDroppedFile() throws Exception {
        desk.catchUp();
        Files.delete(desk.results);
        Files.createFile(desk.results);
        Path note = desk.folder.resolve(Blockage.NAME);

        desk.drop("Fleet.xlsx", Desk.GOOD);
        patiently().until(() -> Files.exists(note));
        assertThat(note).content().contains("cannot write to the Results folder", "Fleet.xlsx", "permissions");

        Files.delete(desk.results);
        desk.awaitResults("Fleet - results.xlsx");
        patiently().until(() -> Files.notExists(note));
    }

    /** Java on Windows describes a cloud file just as Java on Unix does a device: as "other". */
    @Test
    @EnabledOnOs(
            value = {OS.LINUX, OS.MAC},
            disabledReason = "needs a device file")
    void whatWindowsCallsOtherIsAPlaceholderAndIsRead() throws Exception {
        BasicFileAttributes other = Files.readAttributes(Path.of("/dev/null"), BasicFileAttributes.class);
        Path standIn = Files.createSymbolicLink(
                desk.folder.resolve("stand-in"), Files.writeString(desk.folder.resolve("cloud"), "fetched"));

        assertThat(FileKind.of(other, true)).isEqualTo(FileKind.OTHER);
        try (InputStream content = FileKind.of(other, false).open(standIn)) {
            assertThat(content).hasContent("fetched");
        }
        assertThatThrownBy(() -> FileKind.PLAIN.open(standIn)).isInstanceOf(IOException.class);
    }

    /** Packs the parts anew, adds a library's columns and changes the parts that list them. */
    private static byte[] withLibraryProperties(byte[] workbook) throws IOException {
        ByteArrayOutputStream rewritten = new ByteArrayOutputStream();
        try (ZipOutputStream to = new ZipOutputStream(rewritten)) {
            to.setLevel(1);
            for (String added : List.of("[trash]/0000.dat", "customXml/item9.xml", "docMetadata/LabelInfo.xml")) {
                to.putNextEntry(new ZipEntry(added));
                to.write("<madeUp/>".getBytes(UTF_8));
            }
            Zip from = Zip.open(workbook);
            for (Map.Entry<String, ZipArchiveEntry> part : from.files().entrySet()) {
                to.putNextEntry(new ZipEntry(part.getKey()));
                from.read(part.getValue()).transferTo(to);
                if (part.getKey().matches("docProps/.*|.Content_Types.*|_rels/.*|xl/_rels/.*")) {
                    to.write("<!-- changed -->".getBytes(UTF_8));
                }
            }
        }
        return rewritten.toByteArray();
    }
}
