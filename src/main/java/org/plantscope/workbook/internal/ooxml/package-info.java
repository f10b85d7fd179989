/** Works on a workbook beneath POI's model of it: its parts, their links, and the text of its formulas. */
@NullMarked
package org.plantscope.workbook.internal.ooxml;

import org.jspecify.annotations.NullMarked;
