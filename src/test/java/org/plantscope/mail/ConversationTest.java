package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.testing.FilledTemplates;

/** What people write when they send no workbook, and what they hear while they wait. */
class ConversationTest extends DoorFixture {
    private static final String LINK = "Fleet.xlsx<https://council-my.sharepoint.com/:x:/g/personal/ann/EaBc>";

    @Test
    void thanksGetNothingButAQuestionOrAForgottenAttachmentGetsANote() throws Exception {
        office.receive(
                Mails.from(Mails.ANN, "Fleet", Mails.file("plants - results (1).xlsx", FilledTemplates.small())));
        start();
        MimeMessage answer = repliesTo(Mails.ANN).get(0);
        assertThat(Mails.attachment(answer).getFileName()).isEqualTo("plants - results.xlsx");
        String quoted =
                "\n\n________________________________\nFrom: Plantscope\nSubject: Which?\n\n" + Mails.text(answer);

        office.receive(reply(answer.getMessageID(), "Thanks!" + quoted));
        office.receive(reply("<renamed@prod.outlook.test>", "Thanks!" + quoted));
        office.receive(Mails.from(
                Mails.ANN, "Thanks\nIn-Reply-To: " + answer.getMessageID(), Mails.file("logo.webp", new byte[9])));
        assertThat(repliesTo(Mails.ANN)).hasSize(1);

        office.receive(reply(answer.getMessageID(), "The new figures are attached." + quoted));
        office.receive(reply(answer.getMessageID(), "Why does Weak close?" + quoted));
        assertThat(repliesTo(Mails.ANN).stream().skip(1))
                .hasSize(2)
                .allSatisfy(note -> assertThat((String) note.getContent())
                        .contains("found no workbook", "Nobody reads this mailbox"));
    }

    @Test
    void aLinkIsToldToAttachTheFileEvenInAReplyButARobotThatEchoesItIsNotFollowedForEver() throws Exception {
        start();
        String last = "<none@council.test>";
        for (int round = 0; round < 5; round++) {
            office.receive(reply(last, LINK));
            List<MimeMessage> notes = repliesTo(Mails.ANN);
            last = notes.get(notes.size() - 1).getMessageID();
        }

        assertThat(repliesTo(Mails.ANN))
                .hasSize(3)
                .allSatisfy(note -> assertThat((String) note.getContent())
                        .contains("does not open links", "attach the file itself"));
    }

    @Test
    void aLongJobIsAcknowledgedOnceEvenAcrossARestart() throws Exception {
        acknowledgeAfter = Duration.ZERO;
        MimeMessage sent =
                office.receive(Mails.from(Mails.ANN, "x", Mails.file("long.xlsx", FilledTemplates.endless())));
        start();
        await(() -> !queue.records("mail").startingWith("acknowledged").isEmpty());

        reopen(JobsConfig.DEFAULT);
        start();
        office.receive(Mails.from(Mails.BOB, "x", Mails.file("long.xlsx", FilledTemplates.endless())));
        await(() -> office.mailFor(Mails.BOB).size() == 1);
        jobs().forEach(job -> queue.cancel(job.id()));

        assertThat(repliesTo(Mails.ANN))
                .satisfiesExactly(
                        note -> {
                            assertThat(Mails.text(note))
                                    .contains(
                                            "has \"long.xlsx\"",
                                            "no need to send it again",
                                            jobs().get(0).shortId())
                                    .doesNotContain(jobs().get(0).id());
                            assertThat(note.getHeader("In-Reply-To")).containsExactly(sent.getMessageID());
                        },
                        answer -> assertThat(Mails.text(answer)).contains("cancelled"));
    }

    private static String reply(String to, String words) {
        return "From: " + Mails.ANN + "\nMessage-ID: <" + UUID.randomUUID()
                + "@council.test>\nSubject: RE: x\nIn-Reply-To: " + to + "\n"
                + Mails.part("Content-Type: text/plain; charset=utf-8", words.getBytes(UTF_8));
    }
}
