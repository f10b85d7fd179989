package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plantscope.jobs.Turns.Claim;
import org.plantscope.jobs.Turns.Company;

/** Plays the rules out on a clock of whole seconds. */
class TurnsTest {
    private static final int TURN = 4;

    private int workers = 3;
    private final List<Play> jobs = new ArrayList<>();

    private static final class Play {
        String sender = "ann";
        Turns.Place place;
        int arrives;
        int needs;
        Company company;
        int longest;
        int began = -1;
        int ended = -1;
        int thrownAway;

        Claim claim(int now) {
            int elapsed = began < 0 ? 0 : now - began;
            return new Claim(
                    place, Duration.ofSeconds(Math.max(longest, elapsed)), Duration.ofSeconds(elapsed), company);
        }
    }

    @Test
    void aShortJobBehindTwentyLongOnesWaitsOneTurnAtMost() {
        for (int arrives = 0; arrives < 400; arrives += 7) {
            jobs.clear();
            for (int count = 0; count < 20; count++) {
                add(0, 600, Company.ANY);
            }
            Play quick = add(arrives, 1, Company.ANY);
            play(arrives + 20);
            assertThat(quick.ended).as("arriving at %d", arrives).isBetween(arrives, arrives + TURN + 1);
        }
    }

    @Test
    void aMiddlingJobPassesLongOnesToo() {
        for (int count = 0; count < 5; count++) {
            add(0, 3000, Company.ANY);
        }
        Play middling = add(300, 30, Company.ANY);
        play(400);
        assertThat(middling.ended).isEqualTo(330);
    }

    @Test
    void longJobsEndUnderAnEndlessStreamOfShortOnes() {
        List<Play> slow = List.of(
                add(0, 200, Company.ANY), add(0, 200, Company.ANY), add(0, 200, Company.ANY), add(0, 200, Company.ANY));
        for (int arrives = 1; arrives < 900; arrives++) {
            add(arrives, 2, Company.ANY);
        }
        play(900);
        assertThat(slow).allMatch(job -> job.ended > 0);
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 30", "3, 500", "2, 1", "2, 30", "2, 500"})
    void oneSendersLongJobsDoNotStarveAnothers(int workerCount, int needs) {
        workers = workerCount;
        for (int arrives = 0; arrives < 2500; arrives += 311) {
            jobs.clear();
            for (int count = 0; count < 20; count++) {
                add(0, 1000, Company.ANY);
            }
            Play bobs = add(arrives, needs, Company.ANY);
            bobs.sender = "bob";
            // With two workers, only one may hold a long job, so Bob's may have to see one of Ann's out.
            int latest = arrives + needs + TURN + (workers == 2 && needs > 64 ? 1000 : 0);
            play(latest);

            assertThat(bobs.ended).as("arriving at %d", arrives).isPositive();
        }
    }

    @Test
    void oneSendersFloodOfShortJobsDoesNotHoldUpAnothers() {
        for (int count = 0; count < 300; count++) {
            add(0, 3, Company.ANY);
        }
        Play bobs = add(10, 3, Company.ANY);
        bobs.sender = "bob";
        play(20);

        assertThat(bobs.ended).isBetween(13, 16);
    }

    @Test
    void aSmallJobPassesTheLongOnesOfManySenders() {
        for (int count = 0; count < 12; count++) {
            add(0, 3000, Company.ANY).sender = "sender " + count % 3;
        }
        Play quick = add(1000, 1, Company.ANY);
        play(1010);

        assertThat(quick.ended).isBetween(1001, 1001 + TURN);
    }

    @Test
    void aLongJobThatSawOneCrashKeepsOthersOutForOneTurnOnly() {
        add(0, 600, Company.NONE_AT_FIRST);
        Play quick = add(0, 1, Company.ANY);
        play(20);
        assertThat(quick.ended).isEqualTo(TURN + 1);
    }

    @Test
    void anyMixOfJobsEndsWithLittleWorkThrownAway() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            jobs.clear();
            int arrives = 0;
            for (int count = 0; count < 20; count++) {
                arrives += random.nextInt(10);
                add(
                                        arrives,
                                        random.nextInt(4) == 0 ? 1 + random.nextInt(200) : 1 + random.nextInt(6),
                                        random.nextInt(5) == 0 ? Company.values()[random.nextInt(3)] : Company.ANY)
                                .sender =
                        "sender " + random.nextInt(1 + seed % 4);
            }
            int work = jobs.stream().mapToInt(job -> job.needs).sum();
            play(arrives + work);
            assertThat(jobs).as("seed %d", seed).allMatch(job -> job.ended > 0);
            assertThat(jobs.stream().mapToInt(job -> job.thrownAway).sum())
                    .as("seed %d", seed)
                    .isLessThan(work);
        }
    }

    private Play add(int arrives, int needs, Company company) {
        Play job = new Play();
        job.arrives = arrives;
        job.needs = needs;
        job.company = company;
        jobs.add(job);
        return job;
    }

    private void play(int seconds) {
        Turns turns = new Turns(workers, Duration.ofSeconds(TURN));
        for (int now = 0; now <= seconds; now++) {
            for (Play job : jobs) {
                job.ended = job.ended < 0 && job.began >= 0 && now - job.began >= job.needs ? now : job.ended;
            }
            for (Play job : jobs) {
                if (job.arrives == now) {
                    List<Claim> unfinished = Stream.concat(claims(now, false).stream(), claims(now, true).stream())
                            .toList();
                    job.place = Turns.place(jobs.indexOf(job), job.sender, unfinished);
                }
            }
            startAll(turns, now, false);
            Optional<Claim> yielding = turns.givesWay(claims(now, false), claims(now, true));
            if (yielding.isPresent()) {
                Play job = jobs.get((int) yielding.get().place().arrival());
                job.longest = (int) yielding.get().longest().toSeconds();
                job.thrownAway += now - job.began;
                job.began = -1;
                job.company = Company.ANY;
                startAll(turns, now, true);
            }
            List<Claim> running = claims(now, true);
            assertThat(running.size())
                    .isLessThanOrEqualTo(
                            running.stream().anyMatch(claim -> claim.company() == Company.NONE) ? 1 : workers);
        }
    }

    private void startAll(Turns turns, int now, boolean afterGivingWay) {
        turns.next(claims(now, false), claims(now, true), afterGivingWay).ifPresent(claim -> {
            jobs.get((int) claim.place().arrival()).began = now;
            startAll(turns, now, false);
        });
    }

    private List<Claim> claims(int now, boolean running) {
        return jobs.stream()
                .filter(job -> job.place != null && job.ended < 0 && (job.began >= 0) == running)
                .map(job -> job.claim(now))
                .toList();
    }
}
