/** A scenario as a mixed-integer model: one method for each rule. */
@NullMarked
package org.plantscope.selection.internal.model;

import org.jspecify.annotations.NullMarked;
