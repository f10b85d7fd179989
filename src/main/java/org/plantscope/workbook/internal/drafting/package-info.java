/** Drafts the input sheets for a planner's own table. */
@NullMarked
package org.plantscope.workbook.internal.drafting;

import org.jspecify.annotations.NullMarked;
