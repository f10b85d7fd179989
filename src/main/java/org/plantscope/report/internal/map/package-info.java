/** Works out the map of a plan, once, as a picture. It needs no network and no fonts. */
@NullMarked
package org.plantscope.report.internal.map;

import org.jspecify.annotations.NullMarked;
