/** What loading the solver libraries needs. */
@NullMarked
package org.plantscope.solver.internal;

import org.jspecify.annotations.NullMarked;
