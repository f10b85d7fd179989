package org.plantscope.selection;

import org.plantscope.study.Year;

/** One row of a dated plan, as a plan of its own: its goals, thresholds and treatment are those of one year of that row. */
public record PlanYear(Year year, Plan plan) {}
