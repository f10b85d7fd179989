package org.plantscope.jobs;

import java.util.Locale;
import org.plantscope.study.Choice;

/** Where a job stands. The names are kept in the job store, and the labels are those of the HTTP interface. */
public enum JobState implements Choice {
    QUEUED,
    RUNNING,
    DONE,
    NEEDS_FIXING,
    /** A fault of ours, or set aside. There is no workbook, and the summary tells the sender why. */
    FAILED,
    CANCELLED;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A finished job never changes state again. */
    public boolean isFinished() {
        return this != QUEUED && this != RUNNING;
    }
}
