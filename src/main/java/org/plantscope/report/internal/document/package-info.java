/** The answer as sections of sentences, tables, charts and maps. It knows no file format. */
@NullMarked
package org.plantscope.report.internal.document;

import org.jspecify.annotations.NullMarked;
