/** One class for each kind of hard rule: its rows, its check, its remedy and its words. */
@NullMarked
package org.plantscope.selection.internal.rules;

import org.jspecify.annotations.NullMarked;
