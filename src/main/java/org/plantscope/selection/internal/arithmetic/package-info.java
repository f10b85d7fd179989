/** What follows from a plan, and whether it meets the rules, worked out with no solver. */
@NullMarked
package org.plantscope.selection.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
