/** Finds the best plan stage by stage, and which of its decisions are firm. */
@NullMarked
package org.plantscope.selection.internal.search;

import org.jspecify.annotations.NullMarked;
