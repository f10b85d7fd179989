// What a plan falls short of, in words. The best plan may still miss a goal.

/** @import { Goal, Scenario } from "../types.js" */

import { count, list, percent } from "../words.js";

/** Hauled quantities closer than this share differ only by rounding, as in the workbook. */
const NOISE = 1e-8;

/**
 * A sentence for each kind of miss; none if the plan misses nothing, or there is no plan.
 * @param {Scenario} scenario
 */
export function misses({ goals = [], deliveries = [], years }) {
  const missed = goals.filter((goal) => goal.miss > 0).map(missedBy);
  const underfed = deliveries.filter(({ demand, received }) => exceeds(demand, received)).length;
  const overspent = deliveries.filter(({ cost, budget }) => budget !== undefined && exceeds(cost, budget)).length;
  return [
    missed.length > 0 && `Misses ${list(missed, 3)}${years ? ", on average over the years" : ""}.`,
    underfed > 0 && `Demand for waste is not met at ${count(underfed, "plant")}.`,
    overspent > 0 && `Haulage is over budget at ${count(overspent, "plant")}.`,
  ].filter((sentence) => sentence !== false);
}

/**
 * A miss is no percentage of a target of zero.
 * @param {Goal} goal
 */
function missedBy({ name, target, miss }) {
  return target === 0 ? `“${name}”` : `“${name}” by ${percent(miss)}`;
}

/**
 * @param {number} value
 * @param {number} limit
 */
function exceeds(value, limit) {
  return value - limit > NOISE * Math.max(Math.abs(value), Math.abs(limit));
}
