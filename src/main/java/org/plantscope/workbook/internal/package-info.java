/** Reads a whole study, with the rooms below it. */
@NullMarked
package org.plantscope.workbook.internal;

import org.jspecify.annotations.NullMarked;
