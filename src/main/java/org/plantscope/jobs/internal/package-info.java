/** What the doors and commands need of the jobs, and nobody else is offered. */
@NullMarked
package org.plantscope.jobs.internal;

import org.jspecify.annotations.NullMarked;
