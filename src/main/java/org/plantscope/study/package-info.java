/** What a planner asks, as immutable records, and the few small types that every other package shares. */
@NullMarked
package org.plantscope.study;

import org.jspecify.annotations.NullMarked;
