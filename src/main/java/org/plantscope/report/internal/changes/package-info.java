/** What changed since a workbook was last answered: the record that each result carries, and the comparison of two. */
@NullMarked
package org.plantscope.report.internal.changes;

import org.jspecify.annotations.NullMarked;
