/** Reads what the planner has switched on the Try it sheet of an earlier answer, and switches it for the page. */
@NullMarked
package org.plantscope.workbook.internal.sheets.tryit;

import org.jspecify.annotations.NullMarked;
