/** Linear programs of a few rows, solved by the million: handing one to a library takes far longer than solving it. */
@NullMarked
package org.plantscope.solver.internal.dense;

import org.jspecify.annotations.NullMarked;
