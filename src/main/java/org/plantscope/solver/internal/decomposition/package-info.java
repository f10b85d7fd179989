/**
 * Cuts a model made of sites down to parts that the solvers finish quickly. It knows nothing of plants or waste. Start at
 * {@code SiteSearch}; {@code Obstacle} lists what a model must be like.
 */
@NullMarked
package org.plantscope.solver.internal.decomposition;

import org.jspecify.annotations.NullMarked;
