package org.plantscope.analysis;

/**
 * The ranking by share of scenarios open beside the ranking by strict efficiency, both on mid-ranks.
 *
 * @param spearman from -1 to 1, where 1 means that the more efficient plant is always open more often
 * @param kendall τ-b, read in the same way
 * @param kolmogorovSmirnovP two-sided
 * @param mannWhitneyP two-sided
 */
public record RankComparison(
        int plants,
        double spearman,
        double kendall,
        double kolmogorovSmirnov,
        double kolmogorovSmirnovP,
        double mannWhitney,
        double mannWhitneyP) {}
