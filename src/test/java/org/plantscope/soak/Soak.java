package org.plantscope.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.plantscope.jobs.Job;
import org.plantscope.soak.Subject.Footprint;

/** Run by scripts/soak. Its name keeps it out of the ordinary tests. */
class Soak {
    private static final int WORKBOOKS = 2000;
    private static final int KILLS = 50;
    private static final int CALM_ROUNDS = 6;
    private static final int PER_ROUND = 100;

    private final long seed = Long.getLong("soak.seed", 1);
    private final Random random = new Random(seed);
    private final List<Parcel> parcels = new ArrayList<>();
    private final Map<Integer, Parcel> awaited = new ConcurrentHashMap<>();
    private final List<Future<?>> sending = new ArrayList<>();
    private final List<ExecutorService> desks =
            Stream.generate(Executors::newSingleThreadExecutor).limit(3).toList();
    /** For each email, how many kills fell between its sending and the record of that. */
    private final Map<Integer, Integer> mayRepeat = new HashMap<>();

    private final Set<Integer> withdrawn = new HashSet<>();

    private List<Sender> doors;
    private PageSender page;
    private MailSender mail;
    private Subject service;
    private int answered;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path root;

    @Test
    @Timeout(value = 120, unit = TimeUnit.MINUTES)
    void noWorkbookIsLostMisdeliveredOrPartlyAnsweredAndMemoryLevelsOff() throws Exception {
        int port = freePort();
        try (MailSender server = new MailSender();
                Subject subject = new Subject(root, port, server.configuration())) {
            mail = server;
            service = subject;
            page = new PageSender(port);
            doors = List.of(new FolderSender(Files.createDirectory(root.resolve("drop"))), mail, page);
            System.out.printf("Seed %d, working in %s%n", seed, root);
            withKills();
            stopAndAudit();
            service.start();
            List<Footprint> footprints = withoutKills();
            stopAndAudit();
            checkLevel(footprints);
        } finally {
            desks.forEach(ExecutorService::shutdownNow);
        }
    }

    private void withKills() throws Exception {
        long began = System.nanoTime();
        for (int kill = 1; kill <= KILLS; kill++) {
            service.start();
            // Part of each batch reaches the folder and the mailbox while the service is down.
            sendUpTo(kill * WORKBOOKS / KILLS);
            collectUntil(page::isUp);
            int enough = parcels.size() - 8 - random.nextInt(30);
            collectUntil(() -> answered >= enough);
            Thread.sleep(random.nextInt(100));
            service.kill();
            noteKill(kill);
        }
        service.start();
        collectUntil(() -> answered == WORKBOOKS);
        System.out.printf(
                "%d of %d answered through %d kills, in %d s%n",
                answered, WORKBOOKS, KILLS, (System.nanoTime() - began) / 1_000_000_000);
    }

    private void noteKill(int kill) throws Exception {
        List<String> unrecorded = service.jobsWhere("door = 'mail' AND finished IS NOT NULL AND delivered = 0");
        System.out.printf(
                "Kill %2d: %d running, %2d queued, %d awaiting delivery%n",
                kill,
                service.jobsWhere("state = 'RUNNING'").size(),
                service.jobsWhere("state = 'QUEUED'").size(),
                service.jobsWhere("finished IS NOT NULL AND delivered = 0 AND reply_to <> ''")
                        .size());
        for (Parcel parcel : parcels) {
            if (unrecorded.contains(parcel.fileName()) && !mail.answers(parcel).isEmpty()) {
                mayRepeat.merge(parcel.number(), 1, Integer::sum);
            }
        }
    }

    /** A process that is killed so often cannot show a leak, so the last one lives on under more work. */
    private List<Footprint> withoutKills() throws Exception {
        List<Footprint> footprints = new ArrayList<>();
        for (int round = 1; round <= CALM_ROUNDS; round++) {
            sendUpTo(WORKBOOKS + round * PER_ROUND);
            collectUntil(() -> answered == parcels.size());
            footprints.add(service.footprint());
            System.out.printf("After %d more: %s%n", round * PER_ROUND, footprints.get(round - 1));
        }
        return footprints;
    }

    private void sendUpTo(int total) {
        while (parcels.size() < total) {
            Parcel parcel = Parcel.numbered(parcels.size(), random);
            parcels.add(parcel);
            sending.add(desks.get(parcel.number() % desks.size()).submit(() -> {
                door(parcel).send(parcel);
                return awaited.put(parcel.number(), parcel);
            }));
        }
    }

    private Sender door(Parcel parcel) {
        return doors.get(parcel.number() % doors.size());
    }

    private void collectUntil(Callable<Boolean> enough) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        while (!enough.call()) {
            service.checkAlive();
            assertThat(deadline - System.nanoTime())
                    .as("time left to answer %s", awaited.keySet())
                    .isPositive();
            for (Future<?> sent : sending.stream().filter(Future::isDone).toList()) {
                sent.get();
                sending.remove(sent);
            }
            for (Parcel parcel : awaited.values()) {
                if (!enough.call() && (parcel.isEndless() ? seeCancelled(parcel) : seeAnswered(parcel))) {
                    awaited.remove(parcel.number());
                    answered++;
                }
            }
            Thread.sleep(150);
        }
    }

    private boolean seeAnswered(Parcel parcel) throws Exception {
        Optional<byte[]> answer = door(parcel).collect(parcel);
        if (answer.isPresent()) {
            parcel.check(answer.get());
        }
        return answer.isPresent();
    }

    /** Cancels the job once it exists, and from then on says whether its owner has heard. */
    private boolean seeCancelled(Parcel parcel) throws Exception {
        Optional<Job> job = page.isUp() ? service.unfinished(parcel.fileName()) : Optional.empty();
        if (job.isPresent() && withdrawn.add(parcel.number()) && !door(parcel).withdraw(parcel)) {
            service.cancel(job.get());
        }
        return withdrawn.contains(parcel.number())
                && job.isEmpty()
                && page.isUp()
                && door(parcel).showsCancelled(parcel);
    }

    /** Nothing went out but the answers, and nothing was solved twice or left behind. */
    private void stopAndAudit() throws Exception {
        service.stop();
        List<Parcel> mailed =
                parcels.stream().filter(parcel -> door(parcel) == mail).toList();
        int repeats = 0;
        int acknowledgements = 0;
        for (Parcel parcel : mailed) {
            List<byte[]> answers = mail.answers(parcel);
            assertThat(answers)
                    .as("replies to %s", parcel.fileName())
                    .hasSizeBetween(1, 1 + mayRepeat.getOrDefault(parcel.number(), 0));
            assertThat(answers).allMatch(answer -> Arrays.equals(answer, answers.get(0)));
            repeats += answers.size() - 1;
            acknowledgements += mail.acknowledgements(parcel);
        }
        assertThat(mail.replies()).isEqualTo(mailed.size() + repeats + acknowledgements);
        List<Parcel> dropped = parcels.stream()
                .filter(parcel -> door(parcel) instanceof FolderSender)
                .toList();
        assertThat(root.resolve("drop/Results").toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        dropped.stream().flatMap(FolderSender::left).toList());
        dropped.stream()
                .filter(parcel -> !FolderSender.isTakenAway(parcel))
                .forEach(parcel -> assertThat(root.resolve("drop").resolve(parcel.fileName()))
                        .hasBinaryContent(parcel.content()));
        assertThat(service.jobsWhere("finished IS NOT NULL"))
                .hasSize(parcels.size())
                .doesNotHaveDuplicates();
        assertThat(service.jobsWhere("finished IS NULL")).isEmpty();
        assertThat(service.jobsWhere("state = 'CANCELLED'"))
                .containsExactlyInAnyOrderElementsOf(parcels.stream()
                        .filter(Parcel::isEndless)
                        .map(Parcel::fileName)
                        .toList());
        assertThat(service.jobsWhere("state = 'FAILED' OR (delivered = 0 AND reply_to <> '')"))
                .isEmpty();
        assertThat(root.resolve("temp")).isEmptyDirectory();
        for (File log : root.resolve("data/logs").toFile().listFiles()) {
            assertThat(Files.readString(log.toPath())).doesNotContain(MailSender.PASSWORD, " ERROR ");
        }
        System.out.printf(
                "All %d answers, %d of them to cancelled jobs, are whole and with their owners. Emails repeated: %d%n",
                answered, withdrawn.size(), repeats);
    }

    private static void checkLevel(List<Footprint> footprints) {
        Footprint halfWay = footprints.get(CALM_ROUNDS / 2 - 1);
        Footprint last = footprints.get(CALM_ROUNDS - 1);
        assertThat(last.liveHeap()).as("live heap").isLessThanOrEqualTo(halfWay.liveHeap() + 3);
        long peakByHalfWay = footprints.stream()
                .limit(CALM_ROUNDS / 2)
                .mapToLong(Footprint::resident)
                .max()
                .orElseThrow();
        assertThat(last.resident()).as("resident memory").isLessThanOrEqualTo(peakByHalfWay * 115 / 100);
        assertThat(last.threads()).as("threads").isLessThanOrEqualTo(halfWay.threads() + 10);
        assertThat(last.openFiles()).as("open files").isLessThanOrEqualTo(halfWay.openFiles() + 10);
        System.out.println("Memory, threads and open files level off.");
    }

    private static int freePort() throws Exception {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.getLocalPort();
        }
    }
}
