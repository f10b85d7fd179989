package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.Multipart;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplyTest {
    @Test
    void usersTextStaysTextInHeadersAndBody() throws Exception {
        Letter letter = Letter.of(Mails.parsed(Mails.from(Mails.ANN, "=?UTF-8?Q?K=C3=B6ln=0D=0ABcc:_eve@else.test?=")));
        String name = "廃棄物".repeat(25) + " \"a\"; b=c - results.xlsx";

        MimeMessage reply = travelled(Reply.answer(
                "1", letter, List.of("<b>Plant</b>\r\n.\r\nQUIT"), Optional.of(new NamedFile(name, new byte[] {1}))));

        assertThat(reply.getSubject()).isEqualTo("Re: Köln Bcc: eve@else.test");
        assertThat(reply.getAllRecipients()).containsExactly(new InternetAddress(Mails.ANN));
        assertThat(((Multipart) reply.getContent()).getBodyPart(0).getContentType())
                .startsWith("text/plain");
        assertThat(Mails.text(reply)).startsWith("<b>Plant</b> . QUIT");
        assertThat(Mails.attachment(reply).getFileName()).isEqualTo(name);
    }

    @Test
    void aLongThreadKeepsItsFirstAndLatestMessages() throws Exception {
        String references =
                IntStream.range(0, 100).mapToObj(number -> "<" + number + "@a>").collect(Collectors.joining("\n "));
        Letter letter = Letter.of(Mails.parsed(
                "From: ann@council.test\nSubject: RE: plan\nMessage-ID: <own@a>\nReferences: " + references + "\n\n"));

        MimeMessage reply = travelled(Reply.answer("1", letter, List.of(), Optional.empty()));

        assertThat(reply.getSubject()).isEqualTo("RE: plan");
        assertThat(reply.getHeader("In-Reply-To")).containsExactly("<own@a>");
        assertThat(reply.getHeader("References")[0].split("\\s+"))
                .hasSize(20)
                .startsWith("<0@a>")
                .endsWith("<99@a>", "<own@a>");
    }

    @Test
    void ourOwnRepliesCountAsAutomatic() throws Exception {
        MimeMessage reply = travelled(Reply.note("1", Letter.from(Mails.ANN, ""), List.of(), Optional.empty()));

        assertThat(AutomaticMail.sign(reply, Mails.DOOR)).contains("its Auto-Submitted header");
    }

    @Test
    void aLetterStoredByThisReleaseOpensAndANewerOneIsRefused() {
        String stored =
                "{\"format\":1,\"author\":\"a@b\",\"subject\":\"s\",\"thread\":[\"<1@b>\"],\"remarks\":[\"r\"]}";

        assertThat(Letter.fromStored(stored)).isEqualTo(new Letter(1, "a@b", "s", List.of("<1@b>"), List.of("r")));
        assertThatThrownBy(() -> Letter.fromStored("{\"format\":2}")).hasMessageContaining("newer Plantscope");
    }

    private static MimeMessage travelled(Reply reply) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        reply.toMessage(Session.getInstance(new Properties()), Mails.DOOR).writeTo(bytes);
        assertThat(bytes.toString(ISO_8859_1).lines()).allMatch(line -> line.matches("[\\t -~]{0,998}"));
        return Attachments.parse(bytes.toByteArray());
    }
}
