/** What a plan is worth: against doing nothing, with a decision reversed, without an investment, and along a trade-off. */
@NullMarked
package org.plantscope.selection.internal.worth;

import org.jspecify.annotations.NullMarked;
