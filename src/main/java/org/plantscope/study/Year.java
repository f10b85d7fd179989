package org.plantscope.study;

/**
 * One row of a dated study: a stretch of calendar years in which nothing changes. All scenarios of a study have the same
 * stretches, and the last lasts one year.
 *
 * @param first the calendar year in which it starts
 * @param length in calendar years
 * @param terms the scenario as it stands in these years, itself without years. Only its numbers differ from row to row
 */
public record Year(int first, int length, Scenario terms) {
    public int last() {
        return first + length - 1;
    }

    /** "2030", or "2030–2034". */
    public String label() {
        return length == 1 ? Integer.toString(first) : first + "–" + last();
    }
}
