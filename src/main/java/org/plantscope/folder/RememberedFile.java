package org.plantscope.folder;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is remembered of one file across restarts. It is stored as JSON under these names, which must not change.
 *
 * @param label what its results are called after: "X" for "X - results.xlsx"
 * @param digest of the content last taken in; empty if none has been
 * @param modified when the file had last been saved or copied in, as of its last reading
 * @param job the job for that content; empty if it needs none
 * @param owed whether that job's outcome has yet to be put in Results
 * @param written digests of our workbooks that may be in Results, by which edits to them are noticed
 * @param goneSince when the file was first missed; 0 while it is there
 */
record RememberedFile(
        String address,
        String name,
        String label,
        String digest,
        long modified,
        String job,
        boolean owed,
        List<String> written,
        long goneSince) {
    static RememberedFile unread(String address, String name, String label, List<String> written) {
        return new RememberedFile(address, name, label, "", 0, "", false, written, 0);
    }

    RememberedFile takenIn(String newDigest, long newModified, String newJob, boolean nowOwed) {
        return new RememberedFile(address, name, label, newDigest, newModified, newJob, nowOwed, written, 0);
    }

    /** Until the delivery is complete, earlier workbooks are still in Results. */
    RememberedFile delivered(Optional<String> workbook, boolean complete) {
        List<String> ours = Stream.concat(complete ? Stream.empty() : written.stream(), workbook.stream())
                .distinct()
                .toList();
        return new RememberedFile(address, name, label, digest, modified, job, !complete, ours, goneSince);
    }

    RememberedFile relabelled(String newLabel) {
        return new RememberedFile(address, name, newLabel, digest, modified, job, !job.isEmpty(), List.of(), goneSince);
    }

    RememberedFile missedSince(long time) {
        return new RememberedFile(address, name, label, digest, modified, job, owed, written, time);
    }
}
