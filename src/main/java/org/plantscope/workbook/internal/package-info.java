/**
 * Reads a whole study. {@code ooxml} works on the file's parts, {@code finding} tells which sheet and table is which, and
 * {@code sheets} reads each of them. A planner's own layout is first made into such sheets by {@code owntable}.
 */
@NullMarked
package org.plantscope.workbook.internal;

import org.jspecify.annotations.NullMarked;
