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
 * @param sender as the door named them; empty if it did not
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
        Optional<String> answerName,
        String sender) {
    public Job(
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
        this(id, door, fileName, replyTo, state, step, fraction, submitted, summary, answerName, "");
    }

    /** Enough of the id to follow or cancel a job by, and too little to fetch its answer with. */
    public String shortId() {
        return id.substring(0, 8);
    }

    Job at(String newStep, double newFraction) {
        return new Job(
                id, door, fileName, replyTo, state, newStep, newFraction, submitted, summary, answerName, sender);
    }

    /** For the log. */
    @Override
    public String toString() {
        return "job " + shortId() + " (" + door + ", " + fileName + ")";
    }
}
