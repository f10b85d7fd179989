package org.plantscope.report.internal.picture;

import java.util.List;

/** Marks from the back to the front. Lengths are in points, from the top left corner. */
public record Picture(double width, double height, List<Mark> marks) {
    public Picture {
        marks = List.copyOf(marks);
    }
}
