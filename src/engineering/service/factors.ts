// The service factor of a duty, by each source's own method. `ratio` is n1/n2, so below 1 is a speed-up.
import type { Range } from "../../../catalog/types";
import { rangeTable, table, type Table } from "../../parts/table";
import { tidy } from "../../base/format";
import { at, firstAtLeast, memoise, SLACK } from "../../base/lookup";
import { step, type Step } from "../../presenting/steps";
import type { Duty, Service } from "../../reading/duty";

interface Term {
  name: string;
  symbol: string;
  value(duty: Duty, ratio: number): number;
  basis(duty: Duty): string;
}

interface ServiceMethod {
  join: "+" | "×";
  terms: Term[];
  /** The factor presumes that start-up is checked, so a start torque is assumed when none is given. */
  assumesStart?: true;
}

const byClass = (source: Table) => (duty: Duty) =>
  `${source.cite}. Derived: class "${duty.machine.dutyClass.text("Class")}" is our choice`;

const ascending = (source: Table, column: string): number[] =>
  source.rows.flatMap((row) => row.optional(column) ?? []).sort((a, b) => a - b);

function synchrobelt(range: Range): ServiceMethod {
  const speedUp = rangeTable(range, "speedUpFactors");
  const [starts, additions] = [speedUp.numbers("Speed-up from").slice(1), speedUp.numbers("Factor")];
  const fatigue = rangeTable(range, "fatigueFactors");
  const longDay = fatigue.row("Condition", "Long day");
  const [from, to, long] = [longDay.number("Hours from"), longDay.number("Hours to"), longDay.number("Factor")];
  const longer = fatigue.row("Condition", "Longer day").number("Factor");
  const idling = fatigue.row("Condition", "Idlers").number("Factor");
  return {
    join: "+",
    terms: [
      {
        name: "Load factor",
        symbol: "c2",
        value: ({ machine, driver }) => machine.loadFactors[driver],
        basis: ({ machine, driver }) => `${machine.basis}: ${machine.name}, ${driver} starting torque`,
      },
      {
        name: "Acceleration factor",
        symbol: "c3",
        value: (_, ratio) => at(additions, firstAtLeast(starts, 1 / ratio + SLACK)),
        basis: () => speedUp.cite,
      },
      {
        name: "Fatigue factor",
        symbol: "c4",
        value: ({ hours, idlers }) => (hours > to ? longer : hours >= from ? long : 0) + (idlers > 0 ? idling : 0),
        basis: ({ hours, idlers }) => `${fatigue.cite}: ${hours} h a day, ${idlers} idlers`,
      },
    ],
  };
}

function synchroflex(range: Range): ServiceMethod {
  const rules = rangeTable(range, "rules");
  const shock = rules.rule("Shock factor");
  const speedUp = rangeTable(range, "speedUpFactors");
  const [starts, factors] = [speedUp.numbers("Speed-up over"), [1, ...speedUp.numbers("Factor")]];
  return {
    join: "×",
    assumesStart: true,
    terms: [
      {
        name: "Shock factor",
        symbol: "c_shock",
        value: ({ machine }) => (machine.dutyClass.text("Synchroflex shock") === "yes" ? shock : 1),
        basis: byClass(rules),
      },
      {
        name: "Speed-up factor",
        symbol: "S",
        value: (_, ratio) => at(factors, firstAtLeast(starts, 1 / ratio - SLACK)),
        basis: () => speedUp.cite,
      },
    ],
  };
}

function pu22052(range: Range): ServiceMethod {
  const loads = rangeTable(range, "loadFactors");
  const loadFactor = memoise((load: string) => loads.row("Load", load).number("Factor"));
  const speedUp = rangeTable(range, "speedUpFactors");
  const [mild, steep] = [at(speedUp.rows, 0).number("Ratio from"), at(speedUp.rows, 1).number("Ratio from")];
  const factors = [1, ...speedUp.numbers("Factor")];
  return {
    join: "×",
    terms: [
      {
        name: "Safety factor",
        symbol: "c1",
        value: ({ machine }) => loadFactor(machine.dutyClass.text("22052 load")),
        basis: byClass(loads),
      },
      {
        name: "Acceleration factor",
        symbol: "c2",
        // The sheet's example takes no factor at 1:1. It prints 0.66 in two bands, so that gets the higher.
        value: (_, i) => at(factors, i >= 1 - SLACK ? 0 : i > mild + SLACK ? 1 : i >= steep - SLACK ? 2 : 3),
        basis: () => speedUp.cite,
      },
    ],
  };
}

function htd(range: Range): ServiceMethod {
  const loads = rangeTable(range, "loadFactors");
  const loadRow = memoise((duty: string) => loads.row("Duty", duty));
  const columns = loads.columns.slice(1);
  const speedUp = rangeTable(range, "speedUpFactors");
  const [floors, additions] = [ascending(speedUp, "Ratio down to"), speedUp.numbers("Factor").reverse()];
  const rules = rangeTable(range, "rules");
  const perIdler = rules.rule("Fatigue factor per idler");
  return {
    join: "+",
    terms: [
      {
        name: "Basic service factor",
        symbol: "c0",
        value: ({ machine, driver, hours }) =>
          loadRow(machine.dutyClass.text("HTD duty")).number(
            at(columns, (driver === "high" ? 2 : 0) + (hours > 16 ? 1 : 0)),
          ),
        basis: byClass(loads),
      },
      {
        name: "Speed ratio correction",
        symbol: "c3",
        // A ratio in the gap between two printed bands, such as 0.795, gets the higher factor.
        value: (_, ratio) => at(additions, firstAtLeast(floors, ratio + SLACK)),
        basis: () => speedUp.cite,
      },
      {
        name: "Fatigue correction",
        symbol: "c6",
        value: ({ hours, idlers }) => perIdler * Math.max(idlers, hours >= 24 ? 1 : 0),
        basis: ({ hours, idlers }) => `${rules.cite}: ${hours} h a day, ${idlers} idlers`,
      },
    ],
  };
}

const METHODS = { synchrobelt, synchroflex, pu22052, htd };
const methodOf = memoise((range: Range) => METHODS[range.service](range));

export function serviceFactor(range: Range, service: Service, ratio: number): number {
  if (typeof service === "number") return service;
  const { join, terms } = methodOf(range);
  let total = join === "+" ? 0 : 1;
  for (const term of terms)
    total = join === "+" ? total + term.value(service, ratio) : total * term.value(service, ratio);
  return tidy(total);
}

const startMultiple = memoise((driver: string) =>
  table("beltwright.startTorques").row("Driver", driver).number("Multiple"),
);

/** The start torque to assume when none is given, as a multiple of the running torque; 0 when the range needs none. */
export const assumedStart = (range: Range, service: Service): number =>
  typeof service !== "number" && methodOf(range).assumesStart ? startMultiple(service.driver) : 0;

/** The steps to the service factor, ending with the total. */
export function explainService(range: Range, service: Service, ratio: number): Step[] {
  const total = (basis: string) => step("Service factor", "c", serviceFactor(range, service, ratio), "", basis);
  if (typeof service === "number") return [total("Given")];
  const { join, terms } = methodOf(range);
  return [
    ...terms.map((term) => step(term.name, term.symbol, term.value(service, ratio), "", term.basis(service))),
    total(terms.map(({ symbol }) => symbol).join(` ${join} `)),
  ];
}
