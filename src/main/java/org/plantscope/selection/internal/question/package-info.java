/** One scenario of one study, with its rules: what the model, the arithmetic and the explanations all start from. */
@NullMarked
package org.plantscope.selection.internal.question;

import org.jspecify.annotations.NullMarked;
