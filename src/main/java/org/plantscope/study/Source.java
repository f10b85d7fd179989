package org.plantscope.study;

/** A place where waste arises, and the most it can send. */
public record Source(String name, double supply) {}
