package org.plantscope.jobs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plantscope.jobs.internal.AnswerNames;

/** How a job ended, ready to be stored. */
record Ending(JobState state, List<String> summary, Optional<String> answerName, Map<JobStore.Part, byte[]> parts) {
    static final Ending CANCELLED = without(JobState.CANCELLED, "The job was cancelled before it had an answer.");

    static final Ending CANCELLED_BY_ADMINISTRATOR = without(
            JobState.CANCELLED,
            "The job was cancelled by whoever runs Plantscope for you, before it had an answer.",
            "Ask them why before you send the workbook again.");
    static final Ending SET_ASIDE = without(
            JobState.FAILED,
            "Plantscope stopped twice while it was working on this workbook, so the workbook has been set aside.",
            "Send it again to try once more. If this happens again, tell whoever runs Plantscope for you.");

    static final Ending OUT_OF_MEMORY = without(
            JobState.FAILED,
            "This workbook needs more memory than Plantscope has been given.",
            "Send one with fewer plants, routes or scenarios, or ask whoever runs Plantscope to allow it more memory.");

    static final Ending OUT_OF_TIME = without(
            JobState.FAILED,
            "Plantscope reached its limit on the time for one workbook before it had even scored the plants.",
            "Send one with fewer plants or measures, or ask whoever runs Plantscope for you to allow more time.");
    static final Ending FAULT = without(
            JobState.FAILED,
            "Plantscope could not answer this workbook, because of a fault of its own. Your workbook is unchanged.",
            "Please tell whoever runs Plantscope for you. Its log has the details.");

    static Ending of(Answer answer, String inputName) {
        return new Ending(
                answer.verdict() == Verdict.DONE ? JobState.DONE : JobState.NEEDS_FIXING,
                answer.summary(),
                Optional.of(answer.fileName(AnswerNames.original(inputName))),
                Map.of(
                        JobStore.Part.WORKBOOK, answer.workbook(),
                        JobStore.Part.JSON, answer.json(),
                        JobStore.Part.PROBLEMS, StoredJson.ofProblems(answer.problems())));
    }

    private static Ending without(JobState state, String... summary) {
        return new Ending(state, List.of(summary), Optional.empty(), Map.of());
    }
}
