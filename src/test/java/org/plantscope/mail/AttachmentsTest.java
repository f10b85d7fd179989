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
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
