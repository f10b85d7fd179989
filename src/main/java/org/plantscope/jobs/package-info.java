/** The one way from a submitted file to its answer, whichever door it came through. */
@NullMarked
package org.plantscope.jobs;

import org.jspecify.annotations.NullMarked;
