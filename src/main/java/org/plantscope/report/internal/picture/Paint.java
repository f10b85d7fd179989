package org.plantscope.report.internal.picture;

import java.util.Optional;
import org.plantscope.workbook.Look.Colour;

/** How a shape is filled and outlined. Its opacity is that of its line. */
public record Paint(Optional<Colour> fill, Optional<Colour> line, double lineWidth, double opacity, boolean dashed) {
    public static Paint fill(Colour colour) {
        return new Paint(Optional.of(colour), Optional.empty(), 0, 1, false);
    }

    public static Paint line(Colour colour, double width) {
        return new Paint(Optional.empty(), Optional.of(colour), width, 1, false);
    }

    public Paint outlined(Colour colour, double width) {
        return new Paint(fill, Optional.of(colour), width, opacity, dashed);
    }

    public Paint faded(double newOpacity) {
        return new Paint(fill, line, lineWidth, newOpacity, dashed);
    }

    public Paint inDashes() {
        return new Paint(fill, line, lineWidth, opacity, true);
    }
}
