/** A drawing as plain shapes and text, which both a sheet and the web page can show. */
@NullMarked
package org.plantscope.report.internal.picture;

import org.jspecify.annotations.NullMarked;
