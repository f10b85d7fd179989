/** The Try it sheet: a plan as plain formulas, which follow the plants that the planner switches. */
@NullMarked
package org.plantscope.report.internal.tryit;

import org.jspecify.annotations.NullMarked;
