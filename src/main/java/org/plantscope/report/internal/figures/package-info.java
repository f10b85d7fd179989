/** The figures that a report works out from the results, once, for the sentences, the sheets and the JSON alike. */
@NullMarked
package org.plantscope.report.internal.figures;

import org.jspecify.annotations.NullMarked;
