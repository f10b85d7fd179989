/** @import { Contrast, FlowPlan } from "../flow-types.js" */
/** @import { Column } from "../parts/table.js" */
/** @import { Result } from "../types.js" */
/** @import { Section } from "./all.js" */

import { caution, subsection } from "../dom.js";
import { flowPlans, oneScenario } from "../parts/one-scenario.js";
import { table } from "../parts/table.js";
import { amount, amounts, change, fleetTitle, labelled, unitOf, whole, withUnit } from "../words.js";

const LEAST_READABLE = 0.01;

/** @typedef {Contrast & {name: string, inAllYears?: number}} Row */

const yardstickOf = (/** @type {Contrast} */ contrast) => contrast.comparedWith ?? contrast.doingNothing;

/**
 * A plan against its yardstick.
 * @param {Result} result
 * @returns {Section | undefined}
 */
export function money(result) {
  const plans = flowPlans(result);
  if (!result.flows || plans.length === 0) {
    return undefined;
  }
  return {
    title: "Cost and emissions",
    sentence: result.flows.yardstick,
    parts: oneScenario(result, plans, (plan) => [
      plan.notCompared && caution(plan.notCompared),
      ...netCost(plan, result),
      ...emissions(plan, result),
      ...otherMeasures(plan, result),
      ...businessCases(plan, result),
    ]),
  };
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function netCost(plan, result) {
  const { costLines, costTotal, costBasis, cashNotes = [] } = plan;
  if (costLines.length === 0) {
    return [];
  }
  const total = { name: "Net cost", ...costTotal, inAllYears: plan.netCost };
  const figure = amounts([...costLines, total].flatMap((row) => [row.plan, yardstickOf(row)]));
  const all = columns("Line", [total], () => figure, plan);
  if (costLines.some((row) => row.inAllYears !== undefined)) {
    all.push({ header: "This plan, whole study", numeric: true, cell: (row) => figure(row.inAllYears) });
  }
  return subsection(
    labelled("Net cost", result.flows?.currency),
    [costBasis, "Income is negative, and so is a difference that saves money.", ...cashNotes].join(" "),
    table({
      title: "Net cost, line by line",
      style: "contrasts",
      rows: costLines,
      total,
      columns: all,
    }),
  );
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function emissions(plan, result) {
  const rows = compared(plan, result, true).flatMap(({ fromOutlets, perUnitTreated, measure, ...all }) => [
    all,
    ...(fromOutlets && (fromOutlets.plan || yardstickOf(fromOutlets))
      ? [{ ...fromOutlets, name: labelled(`${measure.name} from the outlets alone`, measure.unit) }]
      : []),
    ...(perUnitTreated ? [perUnit(perUnitTreated, measure, result.flows?.unit)] : []),
  ]);
  return figures(
    "Emissions",
    [plan.figureBasis, "What haulage emits is not counted."].filter(Boolean).join(" "),
    rows,
    plan,
  );
}

/**
 * For as many units as give a figure that is easy to read, as in the workbook.
 * @param {Contrast} contrast for one unit
 * @param {{name: string, unit: string | undefined}} emission
 * @param {string | undefined} wasteUnit
 * @returns {Row}
 */
function perUnit({ change: share, ...figures }, emission, wasteUnit) {
  const largest = Math.max(...[figures.plan, yardstickOf(figures)].map((figure) => Math.abs(figure ?? 0)));
  const units = largest > 0 && largest < LEAST_READABLE ? 1000 : 1;
  const per = units === 1 ? (wasteUnit ?? "unit") : withUnit(whole(units), wasteUnit ?? "units");
  return {
    ...Object.fromEntries(Object.entries(figures).map(([side, figure]) => [side, figure * units])),
    ...(share !== undefined && { change: share }),
    name: labelled(`${emission.name} per ${per} treated in the plants`, emission.unit),
  };
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function otherMeasures(plan, result) {
  return figures("Other measures", plan.figureBasis, compared(plan, result, false), plan);
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 * @param {boolean} ofEmissions or else of all the other measures
 */
function compared(plan, result, ofEmissions) {
  return plan.compared.flatMap((row) => {
    const measure = { name: row.name, unit: unitOf(result, row.name) };
    const isEmission = result.measures.some(({ name, role }) => name === row.name && role === "emission");
    return isEmission === ofEmissions
      ? [{ ...row, measure, name: labelled(fleetTitle(result, row.name), measure.unit) }]
      : [];
  });
}

/**
 * @param {string} title
 * @param {string | undefined} note
 * @param {Row[]} rows each in a unit of its own
 * @param {FlowPlan} plan
 */
function figures(title, note, rows, plan) {
  if (rows.length === 0) {
    return [];
  }
  const all = columns("Measure", rows, (row) => amounts([row.plan, yardstickOf(row)]), plan);
  if (all.length > 2) {
    all.push({
      header: "Change",
      numeric: true,
      cell: (row) => change(row.change === undefined ? undefined : 1 + row.change),
    });
  }
  return subsection(title, note, table({ title, style: "contrasts", rows, columns: all }));
}

/**
 * The yardstick has a column only if it has figures.
 * @param {string} header
 * @param {Row[]} rows
 * @param {(row: Row) => (value: number | undefined) => string} figure
 * @param {FlowPlan} plan
 * @returns {Column<Row>[]}
 */
function columns(header, rows, figure, plan) {
  /** @type {Column<Row>} */
  const names = { header, cell: (row) => row.name };
  /** @type {Column<Row>} */
  const planned = { header: "This plan", numeric: true, cell: (row) => figure(row)(row.plan) };
  if (rows.every((row) => yardstickOf(row) === undefined)) {
    return [names, planned];
  }
  return [
    names,
    {
      header: plan.comparedWith?.scenario ?? "Doing nothing",
      numeric: true,
      cell: (row) => figure(row)(yardstickOf(row)),
    },
    planned,
    {
      header: "Difference",
      numeric: true,
      cell: (row) => ((row.difference ?? 0) > 0 ? "+" : "") + figure(row)(row.difference),
    },
  ];
}

/**
 * @param {FlowPlan} plan
 * @param {Result} result
 */
function businessCases({ businessCases: rows = [] }, result) {
  if (rows.length === 0) {
    return [];
  }
  const figure = amounts(rows.map((row) => row.cost));
  return subsection(
    "Business cases",
    undefined,
    table({
      title: "The business case for each upgrade and build",
      style: "sentences",
      rows,
      search: { label: "Find a plant", text: (row) => row.plant },
      columns: [
        { header: "Plant", cell: (row) => row.plant },
        { header: "Work", cell: ({ work, year }) => (year ? `${work}, ${year}` : work) },
        { header: labelled("Cost", result.flows?.currency), numeric: true, cell: (row) => figure(row.cost) },
        { header: "What it brings", cell: (row) => row.sentence },
      ],
    }),
  );
}
