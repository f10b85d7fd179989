/** The variables and balances of a plan as a mixed-integer model. The rules add their own rows. */
@NullMarked
package org.plantscope.selection.internal.model;

import org.jspecify.annotations.NullMarked;
