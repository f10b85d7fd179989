/** The result sheets, one to a file. */
@NullMarked
package org.plantscope.report.internal.sheets;

import org.jspecify.annotations.NullMarked;
