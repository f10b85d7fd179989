/**
 * The parts from which sheets are put together. Those of a scenario's sheet share their columns: a name, four short
 * ones, and a sentence.
 */
@NullMarked
package org.plantscope.report.internal.tables;

import org.jspecify.annotations.NullMarked;
