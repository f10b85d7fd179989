package org.plantscope.jobs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.plantscope.analysis.Analysis;
import org.plantscope.analysis.Results;
import org.plantscope.report.NeedsFixingWorkbook;
import org.plantscope.report.ResultJson;
import org.plantscope.report.ResultWorkbook;
import org.plantscope.report.RunDetails;
import org.plantscope.report.Summary;
import org.plantscope.report.internal.changes.Trip;
import org.plantscope.solver.SolverUnavailableException;
import org.plantscope.solver.Solvers;
import org.plantscope.study.Cancellation;
import org.plantscope.study.Problem;
import org.plantscope.study.Progress;
import org.plantscope.study.Study;
import org.plantscope.study.Words;
import org.plantscope.workbook.Submission;

/** Turns a file's bytes into an answer. It writes no file, and any number of threads may share one. */
public final class Pipeline {
    private static final double READ = 0.1;
    private static final double SOLVED = 0.9;
    private static final String WITHOUT_MACROS = "xlsx";

    private final Solvers solvers;
    private final Future<?> selfTest;

    private Pipeline(Solvers solvers, Future<?> selfTest) {
        this.solvers = solvers;
        this.selfTest = selfTest;
    }

    /** Returns at once. The solvers load and test themselves on another thread, while the first workbook is read. */
    public static Pipeline start(Solvers solvers) {
        FutureTask<Solvers> selfTest = new FutureTask<>(() -> {
            solvers.selfTest();
            return solvers;
        });
        Thread thread = new Thread(selfTest, "solver-start");
        thread.setDaemon(true);
        thread.start();
        return new Pipeline(solvers, selfTest);
    }

    /** Returns once the solvers are known to work. */
    public void awaitSolvers() throws SolverUnavailableException {
        try {
            selfTest.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was stopped.");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof SolverUnavailableException unavailable) {
                throw unavailable;
            }
            throw new IllegalStateException("The solvers failed their self-test", failed);
        }
    }

    /**
     * Answers one file. Bad input of any kind is an answer too; any other exception is a fault of ours.
     *
     * @param fileName as the planner knows it, without its folder
     * @throws CancellationException when asked to stop
     */
    public Answer answer(byte[] content, String fileName, Progress progress, Cancellation cancellation)
            throws SolverUnavailableException {
        cancellation.check();
        progress.report("Reading the workbook", 0);
        try (Submission submission = Submission.read(content, fileName)) {
            cancellation.check();
            Optional<Study> study = submission.study();
            Answer answer;
            if (study.isPresent()) {
                awaitSolvers();
                Results results = Analysis.run(
                        study.get(), submission.choices(), solvers, progress.part(READ, SOLVED), cancellation);
                progress.report("Writing the results", SOLVED);
                answer = done(
                        submission,
                        results,
                        new RunDetails(Version.number(), fileName, Sha256.of(content), Instant.now()));
            } else {
                answer = needsFixing(submission);
            }
            cancellation.check();
            progress.report("Finished", 1);
            return answer;
        }
    }

    private static Answer done(Submission submission, Results results, RunDetails details) {
        byte[] workbook;
        String extension = submission.extension();
        List<String> summary = new ArrayList<>(Summary.message(results, submission.problems()));
        Trip trip = ResultWorkbook.trip(submission, results, details);
        try {
            workbook = ResultWorkbook.write(submission, results, details, trip);
        } catch (RuntimeException damageFoundOnSaving) {
            // A fault in our own sheets shows again here, and is not blamed on the planner's.
            workbook = ResultWorkbook.writeAlone(submission.problems(), results, details);
            extension = WITHOUT_MACROS;
            summary.add(0, ResultWorkbook.ALONE);
        }
        return new Answer(
                workbook,
                extension,
                ResultJson.of(results, submission.problems(), details, trip),
                summary,
                Stream.concat(submission.problems().stream(), results.warnings().stream())
                        .toList(),
                Optional.of(results));
    }

    private static Answer needsFixing(Submission submission) {
        List<Problem> problems = submission.problems();
        String errors = Words.count(problems.stream().filter(Problem::isError).count(), "problem");
        String toFix = "The workbook has " + errors + " to fix before it can be answered.";
        Optional<byte[]> whole = NeedsFixingWorkbook.writeWithOwnSheets(submission);
        return new Answer(
                whole.orElseGet(() -> NeedsFixingWorkbook.writeAlone(problems)),
                whole.isPresent() ? submission.extension() : WITHOUT_MACROS,
                ResultJson.of(problems),
                whole.isPresent() ? List.of(toFix) : List.of(NeedsFixingWorkbook.ALONE, toFix),
                problems,
                Optional.empty());
    }
}
