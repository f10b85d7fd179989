/** What the analysis shares with the report and the jobs, and offers to nobody else. */
@NullMarked
package org.plantscope.analysis.internal;

import org.jspecify.annotations.NullMarked;
