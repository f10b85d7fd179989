package org.plantscope.study;

/** A column of plant figures. The unit is empty when none was given. */
public record Measure(String name, Role role, String unit) {}
