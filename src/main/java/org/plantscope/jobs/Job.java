package org.plantscope.jobs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A job as it stood when it was asked for.
 *
 * @param id 32 hex digits that cannot be guessed; whoever knows them may see the answer
 * @param step what is being done, in a planner's words; empty once finished
 * @param fraction from 0 to 1
 * @param summary once finished, plain sentences for the sender, whatever the outcome
 * @param answerName such as "X - results.xlsx"; present when there is a workbook to send back
 */
public record Job(
        String id,
        String door,
        String fileName,
        String replyTo,
        JobState state,
        String step,
        double fraction,
        Instant submitted,
        List<String> summary,
        Optional<String> answerName) {

    Job at(String newStep, double newFraction) {
        return new Job(id, door, fileName, replyTo, state, newStep, newFraction, submitted, summary, answerName);
    }

    /** For the log: enough of the id to follow a job by, and too little to fetch its answer with. */
    @Override
    public String toString() {
        return "job " + id.substring(0, 8) + " (" + door + ", " + fileName + ")";
    }
}
