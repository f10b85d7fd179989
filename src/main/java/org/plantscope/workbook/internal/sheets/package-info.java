/** Turns the tables that any study may have into its parts, one sheet to a file. */
@NullMarked
package org.plantscope.workbook.internal.sheets;

import org.jspecify.annotations.NullMarked;
