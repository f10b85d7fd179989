/** The parts of the result JSON. */
@NullMarked
package org.plantscope.report.internal.json;

import org.jspecify.annotations.NullMarked;
