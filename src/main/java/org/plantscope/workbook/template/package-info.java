/** The workbook that a planner fills in: blank, as made-up examples, or around rows that the planner already has. */
@NullMarked
package org.plantscope.workbook.template;

import org.jspecify.annotations.NullMarked;
