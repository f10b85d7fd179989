/** What tells plants apart when their scores do not. */
@NullMarked
package org.plantscope.efficiency.internal;

import org.jspecify.annotations.NullMarked;
