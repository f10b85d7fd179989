/** Reads where waste arises and where it can go, and makes the routes between those places. */
@NullMarked
package org.plantscope.workbook.internal.sheets.network;

import org.jspecify.annotations.NullMarked;
