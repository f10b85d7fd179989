package org.plantscope.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.study.Problem;
import org.plantscope.study.Study;
import org.plantscope.testing.LibreOffice;

class FileFormatsTest {
    private static final byte[] XLSX = Sample.full().bytes();
    private static final Study CLEAN = Sample.full().study();
    private static final String SAVE_AS = "choose File > Save As, pick the type 'Excel Workbook (*.xlsx)'";

    @Test
    void theContentCountsAndNotTheExtension() {
        assertThat(Sample.studyOf(Submission.read(XLSX, "plants.csv"))).isEqualTo(CLEAN);
        byte[] xls = new Sample(new HSSFWorkbook()).filled().bytes();
        assertThat(Sample.studyOf(Submission.read(xls, "plants.xlsx"))).isEqualTo(CLEAN);
    }

    @Test
    void anExcelTemplateComesBackAsAWorkbook() throws IOException {
        Submission submission = Sample.read(new Parts(XLSX)
                .change("[Content_Types].xml", xml -> xml.replace("sheet.main+xml", "template.main+xml"))
                .bytes());
        assertThat(Sample.studyOf(submission)).isEqualTo(CLEAN);
        assertThat(submission.extension()).isEqualTo("xlsx");
        assertThat(new Parts(NeedsFixingWorkbook.write(submission)).byName.get("[Content_Types].xml"))
                .contains("sheet.main+xml")
                .doesNotContain("template.main");
    }

    @Test
    void whatLibreOfficeSavesIsReadOrGetsTheSaveAsStep(@TempDir Path folder) throws Exception {
        Path original = Files.write(folder.resolve("study.xlsx"), XLSX);
        Path saved = folder.resolve("saved");
        LibreOffice.convert("xls", saved, original);
        assertThat(Sample.studyOf(Sample.read(Files.readAllBytes(saved.resolve("study.xls")))))
                .isEqualTo(CLEAN);
        LibreOffice.convert("ods", saved, original);
        assertRefused(Files.readAllBytes(saved.resolve("study.ods")), "OpenDocument", SAVE_AS);
    }

    @Test
    void otherKindsOfWorkbookGetTheSaveAsStep() throws IOException {
        byte[] strict = new Parts(XLSX)
                .change(
                        "_rels/.rels",
                        xml -> xml.replace(
                                "schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "purl.oclc.org/ooxml/officeDocument/relationships"))
                .bytes();
        assertRefused(strict, "Strict Open XML", SAVE_AS);
        assertRefused(new Parts().with("xl/workbook.bin", "").bytes(), ".xlsb", SAVE_AS);
        assertRefused("<html><table></table></html>".getBytes(StandardCharsets.UTF_8), "web page", SAVE_AS);
    }

    @Test
    void aPasswordGetsTheStepsToRemoveIt() throws IOException, GeneralSecurityException {
        ByteArrayOutputStream locked = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("made up");
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(XLSX);
            }
            container.writeFilesystem(locked);
        }
        assertRefused(locked.toByteArray(), "clear the password", SAVE_AS);

        byte[] lockedXls;
        Biff8EncryptionKey.setCurrentUserPassword("made up");
        try {
            lockedXls = new Sample(new HSSFWorkbook()).filled().bytes();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(lockedXls, "clear the password", SAVE_AS);
    }

    @Test
    void damagedAndForeignFilesGetAPlainMessage() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused(Arrays.copyOf(XLSX, XLSX.length - 30), "damaged or incomplete");
        assertRefused(Arrays.copyOf(new Sample(new HSSFWorkbook()).filled().bytes(), 2000), "damaged or incomplete");
        assertRefused(
                new Parts(XLSX)
                        .change("xl/worksheets/sheet1.xml", xml -> xml.substring(0, 700))
                        .bytes(),
                "damaged");
        assertRefused("%PDF-1.7 a, b".getBytes(StandardCharsets.UTF_8), "not an Excel workbook");
        assertRefused("Dear Plantscope".getBytes(StandardCharsets.UTF_8), "not an Excel workbook");
        assertRefused(new Parts().with("word/document.xml", "<a/>").bytes(), "not an Excel workbook");
        assertRefused(new Parts().with("study.xlsx", "").bytes(), "zip archive");
    }

    @Test
    void aSheetThatIsListedButMissingIsDamageAndNotAnAbsentSheet() throws IOException {
        Parts parts = new Parts(XLSX);
        parts.byName.remove("xl/worksheets/sheet5.xml");
        assertRefused(parts.bytes(), "damaged");
    }

    @Test
    void aCsvFileIsRefusedWithTheLimitThatTheManualGives() throws IOException {
        assertRefused(
                "1,2,3,4,5,6,7,8,9,10\n".repeat(30_001).getBytes(StandardCharsets.UTF_8), "limit of 300,000 cells");
        assertThat(Files.readString(Path.of("docs/workbook.md"))).containsPattern("CSV file.*\\| 300,000 \\|");
    }

    private static void assertRefused(byte[] content, String... words) {
        Submission submission = Sample.read(content);
        Sample.assertOnly(submission.problems(), Problem.Severity.ERROR, "", words[0]);
        assertThat(submission.problems().get(0).message()).contains(words);
        assertThat(Sample.of(NeedsFixingWorkbook.write(submission)).workbook)
                .extracting(Sheet::getSheetName)
                .containsExactly("Problems");
    }
}
