/** The sentences, and the figures behind them, that the sheets and the JSON share. */
@NullMarked
package org.plantscope.report.internal.words;

import org.jspecify.annotations.NullMarked;
