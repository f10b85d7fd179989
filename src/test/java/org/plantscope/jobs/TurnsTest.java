package org.plantscope.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plantscope.jobs.Turns.Claim;
import org.plantscope.jobs.Turns.Company;

/** Plays the rules out on a clock of whole seconds. */
class TurnsTest {
    private static final int TURN = 4;
    private static final int WORKERS = 3;

    private final List<Play> jobs = new ArrayList<>();

    private static final class Play {
        int order;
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
                    order, Duration.ofSeconds(Math.max(longest, elapsed)), Duration.ofSeconds(elapsed), company);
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
                        random.nextInt(5) == 0 ? Company.values()[random.nextInt(3)] : Company.ANY);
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
        job.order = jobs.size();
        job.arrives = arrives;
        job.needs = needs;
        job.company = company;
        jobs.add(job);
        return job;
    }

    private void play(int seconds) {
        Turns turns = new Turns(WORKERS, Duration.ofSeconds(TURN));
        for (int now = 0; now <= seconds; now++) {
            for (Play job : jobs) {
                job.ended = job.ended < 0 && job.began >= 0 && now - job.began >= job.needs ? now : job.ended;
            }
            startAll(turns, now, false);
            Optional<Claim> yielding = turns.givesWay(claims(now, false), claims(now, true));
            if (yielding.isPresent()) {
                Play job = jobs.get((int) yielding.get().order());
                job.longest = (int) yielding.get().longest().toSeconds();
                job.thrownAway += now - job.began;
                job.began = -1;
                job.company = Company.ANY;
                startAll(turns, now, true);
            }
            List<Claim> running = claims(now, true);
            assertThat(running.size())
                    .isLessThanOrEqualTo(
                            running.stream().anyMatch(claim -> claim.company() == Company.NONE) ? 1 : WORKERS);
        }
    }

    private void startAll(Turns turns, int now, boolean afterGivingWay) {
        turns.next(claims(now, false), claims(now, true), afterGivingWay).ifPresent(claim -> {
            jobs.get((int) claim.order()).began = now;
            startAll(turns, now, false);
        });
    }

    private List<Claim> claims(int now, boolean running) {
        return jobs.stream()
                .filter(job -> job.arrives <= now && job.ended < 0 && (job.began >= 0) == running)
                .map(job -> job.claim(now))
                .toList();
    }
}
