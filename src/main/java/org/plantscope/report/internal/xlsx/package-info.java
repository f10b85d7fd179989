/** Writes the document as sheets, through {@code report.layout}. It decides only what fits where on paper. */
@NullMarked
package org.plantscope.report.internal.xlsx;

import org.jspecify.annotations.NullMarked;
