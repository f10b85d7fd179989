/** Only {@code SheetChoice}, which cannot move because a released method of {@code OpenedFile} takes it. */
@NullMarked
package org.plantscope.workbook.internal.parts;

import org.jspecify.annotations.NullMarked;
