/** Cuts a model made of sites down to parts that the solvers finish quickly. It knows nothing of plants or waste. */
@NullMarked
package org.plantscope.solver.internal.decomposition;

import org.jspecify.annotations.NullMarked;
