/**
 * Opens whatever file was sent as an .xlsx workbook in memory, within the limits, or says why it cannot. It is public
 * only so that {@code workbook} can use it.
 */
@NullMarked
package org.plantscope.workbook.file;

import org.jspecify.annotations.NullMarked;
