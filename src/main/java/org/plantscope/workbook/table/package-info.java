/**
 * Tables as people type them: cells, names, numbers, periods, and the rows that are not data. It knows nothing of the
 * input format, and is public only so that {@code workbook} can use it.
 */
@NullMarked
package org.plantscope.workbook.table;

import org.jspecify.annotations.NullMarked;
