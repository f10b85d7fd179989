/** Solves a scenario with the plants that the planner has chosen, without the rules that they break. */
@NullMarked
package org.plantscope.selection.internal.chosen;

import org.jspecify.annotations.NullMarked;
