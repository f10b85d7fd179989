/** One small, solver-neutral way to write linear and mixed-integer models, and the solvers behind it. */
@NullMarked
package org.plantscope.solver;

import org.jspecify.annotations.NullMarked;
