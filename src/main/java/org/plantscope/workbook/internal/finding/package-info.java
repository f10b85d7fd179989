/** Finds each input sheet, its table and its rows, whatever they are called. */
@NullMarked
package org.plantscope.workbook.internal.finding;

import org.jspecify.annotations.NullMarked;
