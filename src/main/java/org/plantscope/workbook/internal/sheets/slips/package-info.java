/** Questions figures that can be read, but are more likely a slip than meant. Honest data must draw no warning here. */
@NullMarked
package org.plantscope.workbook.internal.sheets.slips;

import org.jspecify.annotations.NullMarked;
