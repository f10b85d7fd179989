/**
 * Turns sentences, tables and charts into sheets, and knows nothing of plants. It works out widths, heights and page
 * breaks without fonts, and streams the rows, so that a sheet is never held in memory.
 */
@NullMarked
package org.plantscope.report.layout;

import org.jspecify.annotations.NullMarked;
