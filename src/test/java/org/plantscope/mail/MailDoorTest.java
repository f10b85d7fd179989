package org.plantscope.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.mail.Mails.ANN;
import static org.plantscope.mail.Mails.BOB;
import static org.plantscope.mail.Mails.attachment;
import static org.plantscope.mail.Mails.file;
import static org.plantscope.mail.Mails.from;
import static org.plantscope.mail.Mails.text;

import jakarta.mail.Flags;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.TestQueue;
import org.plantscope.testing.FilledTemplates;
import org.plantscope.workbook.template.Template;

class MailDoorTest extends DoorFixture {
    @Test
    void aWorkbookIsAnsweredOverTlsInItsThreadAndOnlyToItsAuthor() throws Exception {
        MimeMessage sent =
                office.receive(from("Ann <" + ANN + ">", "Our fleet\nReply-To: eve@else.test\nCc: " + BOB, SMALL));
        start(office.overTls("localhost"), TestCertificate.TRUST);

        MimeMessage reply = repliesTo(ANN).get(0);

        assertThat(reply.getSubject()).isEqualTo("Re: Our fleet");
        assertThat(reply.getHeader("In-Reply-To")).containsExactly(sent.getMessageID());
        assertThat(text(reply))
                .contains("The results for \"plants.xlsx\" are attached.", "Weak")
                .contains(jobs().get(0).summary());
        assertThat(attachment(reply).getFileName()).isEqualTo("plants - results.xlsx");
        try (XSSFWorkbook result = new XSSFWorkbook(attachment(reply).getInputStream())) {
            assertThat(result.getSheet("Scores")).isNotNull();
        }
        assertThat(office.mailFor("eve@else.test")).isEmpty();
        assertThat(office.mailFor(BOB)).isEmpty();
        await(() -> office.count("Plantscope handled") == 1);
    }

    @Test
    void eachWorkbookGetsItsOwnReplyHoweverItWasWrapped() throws Exception {
        office.receive(from(
                ANN,
                "Fwd: two",
                Mails.forwarded(
                        from("eve@else.test", "x", file("=?UTF-8?Q?K=C3=B6ln.xlsx?=", FilledTemplates.broken()))),
                file(
                        "winmail.dat",
                        new Winmail().with("廃棄物.xlsx", FilledTemplates.small()).bytes()),
                file("minutes.pdf", new byte[9])));
        start();

        Map<String, String> texts = new HashMap<>();
        for (MimeMessage reply : repliesTo(ANN)) {
            texts.put(attachment(reply).getFileName(), text(reply));
        }

        assertThat(texts).containsOnlyKeys("Köln - needs fixing.xlsx", "廃棄物 - results.xlsx");
        assertThat(texts.get("Köln - needs fixing.xlsx"))
                .contains("Plants!E3", "Measures!B2", "held 2 workbooks", "left out \"minutes.pdf\"");
        assertThat(office.mailFor("eve@else.test")).isEmpty();
    }

    @Test
    void aMessageWithNoWorkbookGetsTheTemplateButAnEmptyAnswerToThatGetsNothing() throws Exception {
        office.receive(from(ANN, "How do I start?"));
        start();
        MimeMessage reply = repliesTo(ANN).get(0);
        assertThat(attachment(reply).getFileName()).isEqualTo(Template.FILE_NAME);

        office.receive(from(ANN, "I am away\nIn-Reply-To: " + reply.getMessageID()));
        assertThat(repliesTo(ANN)).hasSize(1);

        office.receive(from(ANN, "Filled in\nIn-Reply-To: " + reply.getMessageID(), SMALL));
        assertThat(repliesTo(ANN)).hasSize(2);
    }

    @Test
    void strangersAndRobotsGetNothingAndTheirMailIsKept() throws Exception {
        office.receive(from("eve@else.test", "x\nReply-To: " + ANN, SMALL));
        office.receive(from(ANN, "x\nAuto-Submitted: auto-replied", SMALL));
        start();

        assertThat(repliesTo(ANN)).isEmpty();
        assertThat(office.mailFor("eve@else.test")).isEmpty();
        await(() -> office.count("Plantscope ignored") == 2);
        assertThat(log()).contains("not on the allow list", "Auto-Submitted");
    }

    @Test
    void aMessageThatSomeoneHasOpenedIsStillAnswered() throws Exception {
        office.receive(from(ANN, "x", SMALL), Flags.Flag.SEEN);
        start();

        assertThat(repliesTo(ANN)).hasSize(1);
    }

    @Test
    void oversizedAndMalformedMessagesAreExplainedAndBlockNothing() throws Exception {
        office.receive(from(ANN, "large", file("large.xlsx", new byte[1_000_000])));
        office.receive("From: " + ANN + "\nContent-Type: multipart/mixed; boundary=absent\n\nHello");
        office.receive(from(
                ANN,
                "many",
                IntStream.range(0, 21)
                        .mapToObj(number -> file(number + ".csv", new byte[1]))
                        .toArray(String[]::new)));
        office.receive("Subject: from nobody\n\nHello");
        office.receive(from(BOB, "fetched in several pieces", file("photo.jpg", new byte[600_000]), SMALL));
        start("largestMegabytes: 1");

        assertThat(text(repliesTo(BOB).get(0))).contains("The results for");
        assertThat(repliesTo(ANN))
                .satisfiesExactly(
                        reply -> assertThat(text(reply)).contains("too large", "1 MB"),
                        reply -> assertThat(text(reply)).contains("could not be opened"),
                        reply -> assertThat(text(reply)).contains("21 workbooks"));
    }

    @Test
    void aSenderOverTheLimitIsToldOnceAndOthersAreServedEvenAfterARestart() throws Exception {
        for (int number = 0; number < 3; number++) {
            office.receive(from(ANN, "x", SMALL));
        }
        start("workbooksPerHour: 1");
        await(() -> office.mailFor(ANN).size() == 2);
        reopen(JobsConfig.DEFAULT);
        office.receive(from(BOB, "x", SMALL));
        start("workbooksPerHour: 1");
        await(() -> office.mailFor(BOB).size() == 1 && office.count("INBOX") == 2);

        assertThat(office.mailFor(ANN))
                .hasSize(2)
                .anySatisfy(reply -> assertThat(text(reply)).contains("being kept"));
        assertThat(jobs()).hasSize(2);
    }

    @Test
    void mailThatWaitedForTheLimitIsAnsweredInTheEnd() throws Exception {
        office.receive(from(ANN, "x", SMALL));
        office.receive(from(ANN, "y", SMALL));
        start(Duration.ofMillis(700), "workbooksPerHour: 1");

        assertThat(repliesTo(ANN))
                .map(Mails::text)
                .filteredOn(text -> text.contains("The results for"))
                .hasSize(2);
    }

    @Test
    void aJobThatFailsGetsAPlainReply() throws Exception {
        queue.close();
        queue = TestQueue.open(folder.resolve("data"), JobsConfig.DEFAULT, name -> {
            throw new IllegalStateException("made up");
        });
        office.receive(from(ANN, "x", SMALL));
        start();

        assertThat(text(repliesTo(ANN).get(0)))
                .contains("no results for", "fault of its own")
                .doesNotContain("Exception");
    }

    @Test
    void aFullQueueLeavesTheMessageForLaterAndACancelledJobGetsAPlainReply() throws Exception {
        reopen(new JobsConfig(2, 1, 30, 0));
        office.receive(from(ANN, "x", file("endless.xlsx", FilledTemplates.endless()), SMALL));
        start();
        await(() -> log().contains("queue is full"));
        assertThat(office.count("INBOX")).isOne();

        queue.cancel(jobs().get(0).id());

        assertThat(repliesTo(ANN))
                .satisfiesExactly(
                        reply -> assertThat(text(reply)).contains("no results for \"endless.xlsx\"", "cancelled"),
                        reply -> assertThat(text(reply)).contains("The results for \"plants.xlsx\""));
    }
}
