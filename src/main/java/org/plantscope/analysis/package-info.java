/** Runs a whole study, scores first and then scenarios, and draws what can be said across them. */
@NullMarked
package org.plantscope.analysis;

import org.jspecify.annotations.NullMarked;
