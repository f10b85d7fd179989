/** Turns the input tables into a study, one sheet to a file. */
@NullMarked
package org.plantscope.workbook.internal.reading;

import org.jspecify.annotations.NullMarked;
