/** The reason for each decision, and for an impossible scenario its conflict and remedies. */
@NullMarked
package org.plantscope.selection.internal.explain;

import org.jspecify.annotations.NullMarked;
