package org.plantscope.study;

/** One entry of a drop-down in the workbook. */
public interface Choice {
    /** The words a planner sees, such as "good output". */
    String label();
}
