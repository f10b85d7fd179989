/**
 * Turns a planner's own table, whatever its layout, into one with a row for each plant and period. Each layout is one
 * step, and {@link org.plantscope.workbook.internal.owntable.layout.PlainTable} takes them in order.
 */
@NullMarked
package org.plantscope.workbook.internal.owntable.layout;

import org.jspecify.annotations.NullMarked;
