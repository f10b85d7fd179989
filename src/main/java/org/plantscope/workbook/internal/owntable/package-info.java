/** Drafts the input sheets for a planner's own table. */
@NullMarked
package org.plantscope.workbook.internal.owntable;

import org.jspecify.annotations.NullMarked;
