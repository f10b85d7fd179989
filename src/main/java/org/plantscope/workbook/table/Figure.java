package org.plantscope.workbook.table;

import java.math.BigDecimal;

/**
 * A number that was read from a cell.
 *
 * @param shown as the planner sees it: 85 for 85%
 */
public record Figure(Entry entry, double shown, boolean percent) {
    /** As Excel would calculate with it: 0.85 for 85%. */
    public double value() {
        return percent ? shift(shown, -2) : shown;
    }

    /** Moves the decimal point, without the rounding error of a multiplication. */
    public static double shift(double value, int places) {
        return BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
    }
}
