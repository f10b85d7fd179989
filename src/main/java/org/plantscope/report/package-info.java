/** What goes back to the planner: their workbook with result sheets added, the answer in sentences, and the JSON. */
@NullMarked
package org.plantscope.report;

import org.jspecify.annotations.NullMarked;
