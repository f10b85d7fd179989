package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.mail.Mails.ANN;
import static org.plantscope.mail.Mails.file;
import static org.plantscope.mail.Mails.forwarded;
import static org.plantscope.mail.Mails.from;
import static org.plantscope.mail.Mails.part;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.Submission;

class AttachmentsTest {
    private static final byte[] TABLE = "Plant,Waste\nA,1\n".getBytes(UTF_8);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        filename*=UTF-8''M%C3%BCll%20%E5%BB%83.xlsx                          | Müll 廃.xlsx
        filename*0*=UTF-8''M%C3; filename*1*=%BCll; filename*2=".xlsx"       | Müll.xlsx
        filename*=iso-8859-1'de'M%FCll.xlsx                                  | Müll.xlsx
        filename="=?UTF-8?B?TcO8bGwueGxzeA==?="                              | Müll.xlsx
        filename="=?iso-8859-1?Q?M=FCll?= =?iso-8859-1?Q?_2.xlsx?="          | Müll 2.xlsx
        filename="=?iso-8859-1?Q?M=FCll?=.xlsx"                              | Müll.xlsx
        filename="Müll.xlsx"                                                 | Müll.xlsx
        filename*=UTF-8''Mu%CC%88ll.xlsx                                     | Müll.xlsx
        filename*=UTF-8''Ann's M%C3%BCll (1), new.xlsx                       | Ann's Müll (1), new.xlsx
        filename*="utf-8''M%C3%BCll.xlsx"                                    | Müll.xlsx
        filename*=''M%C3%BCll.xlsx                                           | Müll.xlsx
        filename*=unheard-of''plants.xlsx                                    | plants.xlsx
        filename*1=".xlsx"; filename*0="=?UTF-8?B?TcO8bGw=?="                | Müll.xlsx
        filename="M_ll"; filename*=UTF-8''M%C3%BCll.xlsx                     | Müll.xlsx
        filename=our plants.XLSX                                             | our plants.XLSX
        filename="../../plants.xls"                                          | plants.xls
        filename*=UTF-8''a%0D%0ABcc%3A%20x.csv                               | a Bcc: x.csv
        """)
    void aNameIsDecodedAndMadeSafe(String parameter, String expected) {
        assertThat(names(in(from(ANN, "x", part("Content-Disposition: attachment; " + parameter, TABLE)))))
                .containsExactly(expected);
    }

    @Test
    void workbooksAreFoundInForwardedMessagesOfEveryKind() throws IOException {
        Attachments found = in(from(
                ANN,
                "Fwd",
                file("top.xlsx", TABLE),
                forwarded(from(ANN, "x", forwarded(from(ANN, "x", file("deep.xlsx", TABLE))))),
                file("saved.eml", Mails.bytes(from(ANN, "x", file("eml.xlsx", TABLE)))),
                file("saved.msg", savedOutlookMessage("msg.xlsx"))));

        assertThat(names(found)).containsExactly("top.xlsx", "deep.xlsx", "eml.xlsx", "msg.xlsx");
        assertThat(found.workbooks())
                .allSatisfy(workbook -> assertThat(workbook.content()).isEqualTo(TABLE));
    }

    @Test
    void aWinmailIsUnwrappedWithWhatWasForwardedInIt() {
        Winmail winmail = new Winmail()
                .with("Anlagen Köln.xlsx", TABLE)
                .with("image001.png", TABLE)
                .forwarding(new Winmail().with("inner.csv", TABLE));

        Attachments found = in(from(ANN, "x", part("Content-Type: application/ms-tnef", winmail.bytes())));

        assertThat(names(found)).containsExactly("Anlagen Köln.xlsx", "inner.csv");
        assertThat(found.workbooks())
                .allSatisfy(workbook -> assertThat(workbook.content()).isEqualTo(TABLE));
        assertThat(found.damaged()).isFalse();
    }

    @Test
    void signaturePicturesAreNeitherWorkbooksNorWorthMentioning() {
        Attachments found = in(from(
                ANN,
                "x",
                Mails.multipart(
                        "related",
                        part("Content-Type: image/png; name=image001.png\nContent-Disposition: inline", TABLE)),
                file("logo.webp", TABLE),
                part("Content-Type: image/webp; name=Outlook-k2x0f1ab\nContent-ID: <a>", TABLE),
                file("smime.p7s", TABLE),
                file("~$plants.xlsx", TABLE),
                file("minutes.pdf", TABLE)));

        assertThat(names(found)).isEmpty();
        assertThat(found.passedOver()).containsExactly("minutes.pdf");
    }

    @Test
    void aWorkbookMayBeInlineNamelessOrTheWholeMessage() {
        assertThat(names(in(from(ANN, "x", part("Content-Disposition: inline; filename=mac.xlsx", TABLE)))))
                .containsExactly("mac.xlsx");
        assertThat(names(in(part("Content-Type: application/vnd.ms-excel", TABLE))))
                .containsExactly("workbook.xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name*=UTF-8''M%C3%BCll%20(1).csv", "name*0*=UTF-8''M%C3;\n name*1*=%BCll%20%281%29.csv"})
    void aNameMayBeInTheTypeAlone(String parameter) {
        assertThat(names(in(from(
                        ANN,
                        "x",
                        part(
                                "Content-Type: application/octet-stream; " + parameter
                                        + "\nContent-Disposition: attachment",
                                TABLE)))))
                .containsExactly("Müll (1).csv");
    }

    @ParameterizedTest
    @CsvSource({
        "plants.bin, plants.xlsx",
        "plants.xlsm.bin, plants.xlsm",
        "ATT00001.dat, ATT00001.xlsx",
        "plants.zip, plants.xlsx",
        "'', workbook.xlsx"
    })
    void aWorkbookIsKnownByItsBytesWhateverItIsCalled(String name, String expected) {
        assertThat(names(in(from(ANN, "x", file(name, FilledTemplates.small())))))
                .containsExactly(expected);
    }

    @Test
    void anOldWorkbookIsKnownByItsBytesButOtherOfficeFilesAreLeftOut() throws IOException {
        ByteArrayOutputStream old = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            workbook.write(old);
        }
        byte[] letter = Mails.zip(UTF_8, Map.of("[Content_Types].xml", TABLE, "word/embeddings/chart.xlsx", TABLE));

        Attachments found = in(from(
                ANN, "x", file("old.bin", old.toByteArray()), file("letter.docx", letter), file("other.bin", TABLE)));

        assertThat(names(found)).containsExactly("old.xls");
        assertThat(found.passedOver()).containsExactly("letter.docx", "other.bin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void aZipIsReadAsWindowsOrMacOsMakesIt(Charset names) throws IOException {
        byte[] zip = Mails.zip(
                names,
                Map.of(
                        "Study/Müll.csv", TABLE,
                        "__MACOSX/Study/._Müll.csv", TABLE,
                        "Study/minutes.pdf", TABLE,
                        "inner.zip", Mails.zip(names, Map.of("../../deep.csv", TABLE))));

        Attachments found = in(from(ANN, "x", file("study.zip", zip)));

        assertThat(names(found)).containsExactly("Müll.csv", "deep.csv");
        assertThat(found.workbooks().get(0).content()).isEqualTo(TABLE);
        assertThat(found.passedOver()).containsExactly("minutes.pdf");
        assertThat(found.damaged()).isFalse();
    }

    @Test
    void aZipThatIsDamagedOrUnpacksToTooMuchIsSaidToBeUnopened() throws IOException {
        byte[] whole = Mails.zip(UTF_8, Map.of("a.csv", TABLE));
        byte[] changed = whole.clone();
        changed[40] ^= 1;

        for (byte[] zip : List.of(
                changed,
                Arrays.copyOf(whole, 50),
                Mails.zip(UTF_8, Map.of("a.csv", new byte[2 * Submission.MAX_BYTES + 1])))) {
            Attachments found = in(from(ANN, "x", file("a.zip", zip)));
            assertThat(names(found)).isEmpty();
            assertThat(found.damaged()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        true  | https://council-my.sharepoint.com/:x:/g/personal/ann_council_test/EaBc?e=4f
        true  | https://council.sharepoint.com/sites/Waste/_layouts/15/Doc.aspx?sourcedoc=x
        true  | https://council.sharepoint.com/sites/Waste/Shared%20Documents/Fleet.xlsx?web=1
        true  | https://eur01.safelinks.protection.outlook.com/?url=https%3A%2F%2Fcouncil.sharepoint.com%2F%3Ax%3A%2Fs%2Fa&data=05
        true  | https://1drv.ms/x/s!AbC
        true  | https://docs.google.com/spreadsheets/d/1a/edit
        false | https://council.sharepoint.com/sites/Intranet
        false | https://www.council.test/privacy
        """)
    void aLinkToAFileIsToldFromOneInASignature(boolean toAFile, String link) {
        byte[] html = ("<p>See <a href=\"" + link + "\">this</a></p>").getBytes(UTF_8);

        assertThat(in(from(ANN, "x", part("Content-Type: text/html; charset=utf-8", html)))
                        .body()
                        .linksToAFile())
                .isEqualTo(toAFile);
    }

    @Test
    void theSameFileTwiceIsOneWorkbookButANamesakeIsAnother() {
        assertThat(names(in(from(ANN, "x", file("a.csv", TABLE), file("a.csv", TABLE), file("a.csv", new byte[] {1})))))
                .hasSize(2);
    }

    @Test
    void aTableThatWasCutShortIsNotTakenForAWholeOne() {
        String message =
                from(ANN, "x", file("whole.csv", TABLE), "Content-Type: text/csv; name=cut.csv\n\nPlant,Waste\nA,1000");

        Attachments found = in(message.substring(0, message.indexOf("A,1000") + 4));

        assertThat(names(found)).containsExactly("whole.csv");
        assertThat(found.damaged()).isTrue();
    }

    @Test
    void aPartThatCannotBeOpenedDoesNotHideTheOthers() {
        String nested = file("buried.xlsx", TABLE);
        for (int depth = 0; depth < 30; depth++) {
            nested = forwarded(nested);
        }
        for (String bad : List.of(
                nested,
                file(
                        "winmail.dat",
                        Arrays.copyOf(new Winmail().with("a.csv", TABLE).bytes(), 60)),
                file("saved.msg", TABLE),
                "Content-Transfer-Encoding: unheard-of\nContent-Type: text/csv\n\nx")) {
            Attachments found = in(from(ANN, "x", bad, file("good.xlsx", TABLE)));

            assertThat(names(found)).containsExactly("good.xlsx");
            assertThat(found.damaged()).isTrue();
        }
    }

    @Test
    void aMessageOfCountlessPartsIsNotOpened() {
        assertThat(in("Content-Type: multipart/mixed; boundary=b\n\n" + "--b\n\n\n".repeat(6000) + "--b--\n")
                        .damaged())
                .isTrue();
    }

    @Test
    void noDamageToAMessageThrowsOrGivesAnUnsafeName() {
        Random random = new Random(4);
        byte[] winmail = new Winmail().with("b.xlsx", TABLE).bytes();
        for (int trial = 0; trial < 150; trial++) {
            byte[] message = Mails.bytes(from(
                    ANN,
                    "x",
                    forwarded(from(ANN, "y", file("a.xlsx", TABLE))),
                    file("winmail.dat", damaged(winmail, random))));

            assertThat(names(Attachments.in(damaged(message, random))))
                    .noneMatch(name -> name.matches("(?s).*[\\p{Cc}/\\\\].*"));
        }
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] copy = whole.clone();
        random.ints(random.nextInt(4), 0, copy.length).forEach(place -> copy[place] = (byte) random.nextInt());
        return copy;
    }

    private static byte[] savedOutlookMessage(String name) throws IOException {
        try (POIFSFileSystem message = new POIFSFileSystem()) {
            DirectoryEntry attachment = message.createDirectory("__attach_version1.0_#00000000");
            attachment.createDocument(
                    "__substg1.0_3707001F", new ByteArrayInputStream(name.getBytes(StandardCharsets.UTF_16LE)));
            attachment.createDocument("__substg1.0_37010102", new ByteArrayInputStream(TABLE));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            message.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static Attachments in(String message) {
        return Attachments.in(Mails.bytes(message));
    }

    private static List<String> names(Attachments found) {
        return found.workbooks().stream().map(NamedFile::name).toList();
    }
}
