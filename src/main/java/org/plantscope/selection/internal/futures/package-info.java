/** What only a plan for several futures has: the trials of their own plans, and what knowing and waiting are worth. */
@NullMarked
package org.plantscope.selection.internal.futures;

import org.jspecify.annotations.NullMarked;
