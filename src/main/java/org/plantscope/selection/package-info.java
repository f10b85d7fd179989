/** Decides which plants stay open in a scenario, checks the plan in plain arithmetic, and says why. */
@NullMarked
package org.plantscope.selection;

import org.jspecify.annotations.NullMarked;
