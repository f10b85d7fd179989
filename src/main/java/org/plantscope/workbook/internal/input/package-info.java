/** Only {@code InputCells}, which cannot move because a released method of {@code Submission} returns it. */
@NullMarked
package org.plantscope.workbook.internal.input;

import org.jspecify.annotations.NullMarked;
