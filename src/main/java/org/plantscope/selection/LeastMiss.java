package org.plantscope.selection;

/** The least goal miss found at one priority. */
public record LeastMiss(int priority, double miss) {}
