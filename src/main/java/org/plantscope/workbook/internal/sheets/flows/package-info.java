/** Reads what a study needs to treat all its waste: its settings, money, upgrades and years. */
@NullMarked
package org.plantscope.workbook.internal.sheets.flows;

import org.jspecify.annotations.NullMarked;
