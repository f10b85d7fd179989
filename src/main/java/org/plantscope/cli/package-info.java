/** The plantscope command: its options, what it prints, and its exit codes. */
@NullMarked
package org.plantscope.cli;

import org.jspecify.annotations.NullMarked;
