package org.plantscope.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plantscope.mail.Mails.ANN;
import static org.plantscope.mail.Mails.BOB;
import static org.plantscope.mail.Mails.from;
import static org.plantscope.mail.Mails.text;

import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.cli.Main;
import org.plantscope.jobs.JobsConfig;
import org.plantscope.jobs.Records;
import org.plantscope.jobs.SetupException;
import org.plantscope.testing.JavaProcess;

/** Outages, restarts and refusals. */
class RecoveryTest extends DoorFixture {
    private final List<String> accepted = new CopyOnWriteArrayList<>();

    @Test
    void mailThatCameWhileImapWasOutIsAnsweredWhenItReturns() throws Exception {
        try (LoopbackServer imap =
                LoopbackServer.relayTo(office.servers.getImap().getPort())) {
            office.receive(from(BOB, "before"));
            start(imap.as("imap"));
            assertThat(repliesTo(BOB)).hasSize(1);
            imap.goDown();
            office.receive(from(ANN, "during", SMALL));
            await(() -> log().contains("Reading mail has stopped"));

            imap.comeBack();

            assertThat(repliesTo(ANN)).hasSize(1);
            assertThat(log()).contains("hung up", "Reading mail works again");
        }
    }

    @Test
    void repliesHeldUpByAnSmtpOutageLeaveOnceAfterARestart() throws Exception {
        try (LoopbackServer smtp =
                LoopbackServer.relayTo(office.servers.getSmtp().getPort())) {
            smtp.goDown();
            office.receive(from(BOB, "template, please"));
            office.receive(from(ANN, "x", SMALL));
            start(smtp.as("smtp"));
            await(() -> queue.undelivered("mail").size() == 1 && office.count("INBOX") == 1);
            reopen(JobsConfig.DEFAULT);
            start(smtp.as("smtp"));

            smtp.comeBack();

            assertThat(repliesTo(ANN)).hasSize(1);
            assertThat(repliesTo(BOB)).hasSize(1);
        }
    }

    @Test
    void aServerThatIsOutIsNotTriedAgainUntilThePauseIsOver() throws Exception {
        try (LoopbackServer imap =
                LoopbackServer.relayTo(office.servers.getImap().getPort())) {
            imap.goDown();
            Collector collector = collector(office.config(imap.as("imap")), Duration.ofMinutes(1));

            IntStream.range(0, 5).forEach(round -> collector.round(() -> true));

            assertThat(imap.connections()).isOne();
        }
    }

    @Test
    void aCrashBeforeMessagesLeaveTheInboxRepeatsNoJobAndNoReply() throws Exception {
        office.receive(from(ANN, "x", SMALL));
        office.receive(from(BOB, "template, please"));
        try (LoopbackServer imap = imapThatHangsUpOn("MOVE|COPY")) {
            Collector collector = collector(office.config(imap.as("imap")), Duration.ofMinutes(1));
            collector.round(() -> true);
            collector.round(() -> true);
        }
        assertThat(office.count("INBOX")).isEqualTo(2);
        assertThat(jobs()).hasSize(1);
        assertThat(office.mailFor(BOB)).hasSize(1);

        reopen(JobsConfig.DEFAULT);
        start();

        assertThat(repliesTo(ANN)).hasSize(1);
        assertThat(repliesTo(BOB)).hasSize(1);
    }

    @Test
    void aKillBetweenSendingAndRecordingRepeatsThatReplyOnceUnderTheSameId() throws Exception {
        queue.close();
        CompletableFuture<Process> service = new CompletableFuture<>();
        // The server has the reply, and the process is dead before it can hear so.
        try (LoopbackServer smtp = LoopbackServer.smtp(heard -> null, reply -> {
            accepted.add(reply);
            service.join().destroyForcibly().onExit().join();
        })) {
            office.receive(from(ANN, "x", SMALL));
            Path config = Files.writeString(
                    folder.resolve("service.yaml"),
                    "mail:\n" + office.settings(smtp.as("smtp")).indent(2));
            Object[] serve = {"serve", "--port", 0, "--data", folder.resolve("data"), "--config", config};
            Path output = folder.resolve("output");
            service.complete(JavaProcess.brief(folder, Main.class, serve)
                    .redirectOutput(output.toFile())
                    .start());
            try {
                await(() -> !service.join().isAlive());
            } finally {
                service.join().destroyForcibly();
            }
            assertThat(accepted).as(Files.readString(output)).hasSize(1);

            for (int restart = 0; restart < 2; restart++) {
                reopen(JobsConfig.DEFAULT);
                start(smtp.as("smtp"));
                repliesTo(ANN);
            }
        }
        assertThat(jobs()).hasSize(1);
        assertThat(accepted).hasSize(2);
        MimeMessage first = Mails.parsed(accepted.get(0));
        MimeMessage repeat = Mails.parsed(accepted.get(1));
        assertThat(repeat.getMessageID()).isNotNull().isEqualTo(first.getMessageID());
        assertThat(Mails.attachment(repeat).getInputStream())
                .hasBinaryContent(Mails.attachment(first).getInputStream().readAllBytes());
    }

    @Test
    void aMessageThatTheServerCannotHandOverStaysAndBlocksNobody() throws Exception {
        office.receive(from(ANN, "poison"));
        office.receive(from(BOB, "template, please"));
        try (LoopbackServer imap = imapThatHangsUpOn("FETCH 1 \\(BODY")) {
            start(imap.as("imap"));

            await(() -> office.mailFor(BOB).size() == 1 && office.count("INBOX") == 1);

            assertThat(office.mailFor(ANN)).isEmpty();
            assertThat(log()).contains("stays in the inbox");
        }
    }

    @Test
    void aRecipientWhoDoesNotExistIsGivenUpAndBlocksNobody() throws Exception {
        try (LoopbackServer smtp = LoopbackServer.smtp(
                heard -> heard.startsWith("RCPT TO:<ann") ? "550 5.1.1 User unknown" : null, accepted::add)) {
            office.receive(from(ANN, "x", SMALL));
            office.receive(from(ANN, "template, please"));
            office.receive(from(BOB, "x", SMALL));
            start(smtp.as("smtp"));
            repliesTo(BOB);

            assertThat(accepted).singleElement().asString().contains("To: " + BOB);
            assertThat(log()).contains("can never be delivered to " + ANN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        RCPT TO:<ann | 451 4.7.1 Greylisted
        RCPT TO:<ann | 550 5.7.1 Relaying denied
        To: ann      | 554 5.2.0 SendAsDenied
        To: ann      | 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException
        """)
    void aRefusalThatMayBeMendedKeepsTheWholeAnswerAndBlocksNobody(String trigger, String refusal) throws Exception {
        AtomicBoolean mended = new AtomicBoolean();
        try (LoopbackServer smtp = LoopbackServer.smtp(
                heard -> heard.contains(trigger) && !mended.get() ? refusal : null, accepted::add)) {
            office.receive(from(ANN, "x", SMALL));
            office.receive(from(BOB, "x", SMALL));
            start(smtp.as("smtp"));
            await(() -> accepted.size() == 1 && log().contains(refusal));
            reopen(JobsConfig.DEFAULT);

            mended.set(true);
            start(smtp.as("smtp"));
            repliesTo(ANN);

            assertThat(accepted).hasSize(2).last().asString().contains("To: " + ANN, "plants - results.xlsx");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        EHLO      | 250-hello~250 SIZE 9000     | too large to send by email
        filename= | 552 5.3.4 Message too big   | too large to send by email
        filename= | 552 5.7.0 Blocked file type | refused to carry the workbook
        """)
    void aResultThatTheServerWillNotCarryGetsAReplyThatSaysSo(String trigger, String response, String explanation)
            throws Exception {
        try (LoopbackServer smtp = LoopbackServer.smtp(
                heard -> heard.contains(trigger) ? response.replace("~", "\r\n") : null, accepted::add)) {
            office.receive(from(ANN, "x", SMALL));
            start(smtp.as("smtp"));
            repliesTo(ANN);

            assertThat(accepted).hasSize(1);
            assertThat(text(Mails.parsed(accepted.get(0)))).contains(explanation, "Weak");
        }
    }

    @Test
    void aRefusalThatNobodyMendsIsGivenUpAfterFiveDaysAndARestart() throws Exception {
        try (LoopbackServer smtp = LoopbackServer.smtp(
                heard -> heard.startsWith("RCPT TO:<ann") ? "550 5.7.1 Relaying denied" : null, accepted::add)) {
            office.receive(from(ANN, "x", SMALL));
            office.receive(from(ANN, "template, please"));
            start(smtp.as("smtp"));
            await(() -> queue.records("mail").startingWith("refused ").size() == 2);
            assertThat(queue.undelivered("mail")).hasSize(1);

            reopen(JobsConfig.DEFAULT);
            Records records = queue.records("mail");
            records.startingWith("refused ")
                    .forEach((name, first) -> records.put(
                            name, Instant.parse(first).minus(Patience.LONGEST).toString()));
            start(smtp.as("smtp"));
            repliesTo(ANN);
            assertThat(accepted).isEmpty();
            assertThat(log()).contains("The answer to job", "A reply can never be delivered", "refused for 5 days");
        }
    }

    @Test
    void aMessageWithAnEmptyPieceIsFetchedAgainAndNotCalledDamaged() throws Exception {
        office.receive(from(ANN, "x", Mails.file("photo.jpg", new byte[400_000]), SMALL));
        AtomicBoolean once = new AtomicBoolean(true);
        Pattern second = Pattern.compile("(\\S+) FETCH 1 .*<" + Connections.FETCH_BYTES + "\\..*");
        try (LoopbackServer imap = imapThatAnswers(line -> {
            Matcher fetch = second.matcher(line);
            return fetch.matches() && once.getAndSet(false)
                    ? "* 1 FETCH (BODY[]<" + Connections.FETCH_BYTES + "> {0}\r\n)\r\n" + fetch.group(1) + " OK done"
                    : null;
        })) {
            start(imap.as("imap"));
            assertThat(repliesTo(ANN))
                    .map(Mails::text)
                    .singleElement()
                    .asString()
                    .contains("The results for")
                    .doesNotContain("could not be opened");
            assertThat(log()).contains("only part of a message");
        }
    }

    @Test
    void exchangesAuthenticatedButNotConnectedGetsItsRemedy() throws Exception {
        try (LoopbackServer imap = imapThatAnswers(line -> line.matches("\\S+ (SELECT|LIST) .*")
                ? line.split(" ")[0] + " BAD User is authenticated but not connected."
                : null)) {
            start(imap.as("imap"));
            await(() -> log().contains("Reading mail has stopped"));
            assertThat(log()).contains("did not open the mailbox", "Add-MailboxPermission", "IMAP is turned on");
        }
    }

    /** The rule gives a response of its own to a command, or null to pass the command on. */
    private LoopbackServer imapThatAnswers(UnaryOperator<String> rule) throws IOException {
        return new LoopbackServer(client -> relay(client, line -> true, rule));
    }

    private Collector collector(MailConfig config, Duration firstPause) throws SetupException {
        Connections connections = new Connections(config);
        MailIntake intake = new MailIntake(
                config, queue, new Outbox(config, connections, firstPause, refused -> false), Duration.ofHours(1));
        return new Collector(connections, intake, queue.records("mail"), firstPause);
    }

    private LoopbackServer imapThatHangsUpOn(String command) throws IOException {
        return new LoopbackServer(
                client -> relay(client, line -> !line.matches("\\S+ (" + command + ").*"), line -> null));
    }

    private void relay(Socket client, Predicate<String> staysUp, UnaryOperator<String> rule) throws IOException {
        try (Socket server = new Socket("127.0.0.1", office.servers.getImap().getPort())) {
            LoopbackServer.inBackground(client, () -> server.getInputStream().transferTo(client.getOutputStream()));
            BufferedReader commands = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            for (String line = commands.readLine(); line != null && staysUp.test(line); line = commands.readLine()) {
                String own = rule.apply(line);
                (own == null ? server : client)
                        .getOutputStream()
                        .write(((own == null ? line : own) + "\r\n").getBytes(UTF_8));
            }
        }
    }
}
