/** The shared folder as a door: workbooks dropped in it are answered in its Results folder, and never touched. */
@NullMarked
package org.plantscope.folder;

import org.jspecify.annotations.NullMarked;
