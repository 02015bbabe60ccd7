// Each source's own method for a service factor. `ratio` is n1/n2, so below 1 is a speed-up.
import { tidy } from "../../base/format";
import { at, firstAtLeast, memoise, SLACK } from "../../base/lookup";
import { Catalogue } from "../../parts/catalogue";
import type { Machine } from "../../parts/machines";
import { Table } from "../../parts/table";
import type { Duty } from "./duty";

export type ServiceTerm =
  | "load"
  | "acceleration"
  | "fatigue"
  | "shock"
  | "speedUp"
  | "safety"
  | "ratio"
  | "basic"
  | "ratioCorrection"
  | "fatigueCorrection"
  | "gatesBasic"
  | "speedUpAddition"
  | "least";

interface Term {
  term: ServiceTerm;
  source?: Table;
  value(duty: Duty, ratio: number, machine: Machine): number;
}

export interface ServiceMethod {
  join: "+" | "×";
  /** The machine decides the first term, and the total never falls as that term grows. No total is below 1. */
  terms: Term[];

  /** The factor presumes that start-up is checked, so a start torque is assumed when none is given. */
  assumesStart?: true;
}

const ascending = (source: Table, column: string): number[] =>
  source.rows.flatMap((row) => row.optional(column) ?? []).sort((a, b) => a - b);

/** An addition by bands of speed-up, n2/n1. */
function bySpeedUp(term: ServiceTerm, source: Table): Term {
  const [starts, additions] = [source.numbers("Speed-up from").slice(1), source.numbers("Factor")];
  return { term, source, value: (_, ratio) => additions[firstAtLeast(starts, 1 / ratio + SLACK)] as number };
}

function synchrobelt(catalogue: Catalogue): ServiceMethod {
  const fatigue = catalogue.table("synchrobelt.fatigueFactors");
  const longDay = fatigue.row("Condition", "Long day");
  const [from, to, long] = [longDay.number("Hours from"), longDay.number("Hours to"), longDay.number("Factor")];
  const longer = fatigue.row("Condition", "Longer day").number("Factor");
  const idling = fatigue.row("Condition", "Idlers").number("Factor");
  return {
    join: "+",
    terms: [
      { term: "load", value: ({ driver }, _, machine) => machine.loadFactors[driver] },
      bySpeedUp("acceleration", catalogue.table("synchrobelt.speedUpFactors")),
      {
        term: "fatigue",
        value: ({ hours, idlers }) => (hours > to ? longer : hours >= from ? long : 0) + (idlers > 0 ? idling : 0),
        source: fatigue,
      },
    ],
  };
}

function synchroflex(catalogue: Catalogue): ServiceMethod {
  const rules = catalogue.table("synchroflex.rules");
  const shock = rules.rule("Shock factor");
  const speedUp = catalogue.table("synchroflex.speedUpFactors");
  const [starts, factors] = [speedUp.numbers("Speed-up over"), [1, ...speedUp.numbers("Factor")]];
  return {
    join: "×",
    assumesStart: true,
    terms: [
      {
        term: "shock",
        value: (_, __, { dutyClass }) => (dutyClass.text("Synchroflex shock") === "yes" ? shock : 1),
        source: rules,
      },
      {
        term: "speedUp",
        value: (_, ratio) => at(factors, firstAtLeast(starts, 1 / ratio - SLACK)),
        source: speedUp,
      },
    ],
  };
}

function pu22052(catalogue: Catalogue): ServiceMethod {
  const loads = catalogue.table("pu22052.loadFactors");
  const loadFactor = memoise((load: string) => loads.row("Load", load).number("Factor"));
  const speedUp = catalogue.table("pu22052.speedUpFactors");
  const [mild, steep] = [at(speedUp.rows, 0).number("Ratio from"), at(speedUp.rows, 1).number("Ratio from")];
  const factors = [1, ...speedUp.numbers("Factor")];
  return {
    join: "×",
    terms: [
      {
        term: "safety",
        value: (_, __, { dutyClass }) => loadFactor(dutyClass.text("22052 load")),
        source: loads,
      },
      {
        term: "ratio",
        // The sheet's example takes no factor at 1:1. It prints 0.66 in two bands, so that gets the higher.
        value: (_, i) => at(factors, i >= 1 - SLACK ? 0 : i > mild + SLACK ? 1 : i >= steep - SLACK ? 2 : 3),
        source: speedUp,
      },
    ],
  };
}

/** c0 and c3, which the HTD handbook and Optibelt print in the same form. */
function basicAndRatio(loads: Table, speedUp: Table): Term[] {
  const loadRow = memoise((duty: string) => loads.row("Duty", duty));
  const columns = loads.columns.slice(1);
  const [floors, additions] = [ascending(speedUp, "Ratio down to"), speedUp.numbers("Factor").reverse()];
  return [
    {
      term: "basic",
      value: ({ driver, hours }, _, { dutyClass }) =>
        loadRow(dutyClass.text("HTD duty")).number(at(columns, (driver === "high" ? 2 : 0) + (hours > 16 ? 1 : 0))),
      source: loads,
    },
    {
      term: "ratioCorrection",
      // A ratio in the gap between two printed bands, such as 0.795, gets the higher factor.
      value: (_, ratio) => at(additions, firstAtLeast(floors, ratio + SLACK)),
      source: speedUp,
    },
  ];
}

function htd(catalogue: Catalogue): ServiceMethod {
  const rules = catalogue.table("htd.rules");
  const perIdler = rules.rule("Fatigue factor per idler");
  return {
    join: "+",
    terms: [
      ...basicAndRatio(catalogue.table("htd.loadFactors"), catalogue.table("htd.speedUpFactors")),
      {
        term: "fatigueCorrection",
        value: ({ hours, idlers }) => perIdler * Math.max(idlers, hours >= 24 ? 1 : 0),
        source: rules,
      },
    ],
  };
}

function optibelt(catalogue: Catalogue): ServiceMethod {
  const fatigue = catalogue.table("omega.fatigueFactors");
  const longDay = fatigue.row("Condition", "Long day");
  const [from, long] = [longDay.number("Hours from"), longDay.number("Factor")];
  const idling = fatigue.row("Condition", "Idlers").number("Factor");
  return {
    join: "+",
    terms: [
      ...basicAndRatio(catalogue.table("omega.loadFactors"), catalogue.table("omega.speedUpFactors")),
      {
        term: "fatigueCorrection",
        value: ({ hours, idlers }) => (hours >= from ? long : 0) + (idlers > 0 ? idling : 0),
        source: fatigue,
      },
    ],
  };
}

function gatesBasic(source: Table): Term {
  const rows = source.rows.map((row) => source.columns.slice(1).map((column) => row.number(column)));
  return {
    term: "gatesBasic",
    // 16 hours is printed in two columns. Gates' own example takes the higher.
    value: ({ driver, hours }, _, { gatesRow }) =>
      rows[gatesRow - 1]?.[(driver === "high" ? 3 : 0) + (hours >= 16 ? 2 : hours > 8 ? 1 : 0)] as number,
    source,
  };
}

const gates = (catalogue: Catalogue): ServiceMethod => ({
  join: "+",
  terms: [
    gatesBasic(catalogue.table("gt3.serviceFactors")),
    bySpeedUp("speedUpAddition", catalogue.table("gt3.speedUpFactors")),
  ],
});

/** Its manual adds nothing for a speed-up. */
const polychain = (catalogue: Catalogue): ServiceMethod => ({
  join: "+",
  terms: [gatesBasic(catalogue.table("polychain.serviceFactors"))],
});

/** Its source gives a span of factors and no machines, so PowerGrip's factor is raised into that span. */
function gt2(catalogue: Catalogue): ServiceMethod {
  const method = gates(catalogue);
  const source = catalogue.table("gt2.serviceFactors");
  const least = at(source.numbers("From"), 0);
  const shortfall: Term["value"] = (duty, ratio, machine) =>
    tidy(
      Math.max(
        0,
        method.terms.reduce((rest, { value }) => rest - value(duty, ratio, machine), least),
      ),
    );
  return { ...method, terms: [...method.terms, { term: "least", value: shortfall, source }] };
}

export const METHODS = { synchrobelt, synchroflex, pu22052, htd, optibelt, gates, polychain, gt2 };
