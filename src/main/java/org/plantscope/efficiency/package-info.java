/** Scores each plant against the best blends of the others: data envelopment analysis. */
@NullMarked
package org.plantscope.efficiency;

import org.jspecify.annotations.NullMarked;
