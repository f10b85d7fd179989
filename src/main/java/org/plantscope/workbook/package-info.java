/** The input format, and the way from a planner's file to a checked study or to the cells that need fixing. */
@NullMarked
package org.plantscope.workbook;

import org.jspecify.annotations.NullMarked;
