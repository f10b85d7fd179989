/** One file for each part of the answer. {@link org.plantscope.report.internal.sections.Report} lists them. */
@NullMarked
package org.plantscope.report.internal.sections;

import org.jspecify.annotations.NullMarked;
