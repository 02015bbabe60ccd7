// The service factor of a duty, by each source's own method. `ratio` is n1/n2, so below 1 is a speed-up.
import type { Range } from "../../../catalog/types";
import { tidy } from "../../base/format";
import { at, firstAtLeast, memoise, SLACK } from "../../base/lookup";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import type { Driver } from "../../parts/machines";
import { Table } from "../../parts/table";
import type { Section } from "../rating/section";
import type { Duty, Service } from "./duty";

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
  | "fatigueCorrection";

interface Term {
  term: ServiceTerm;
  source?: Table;
  value(duty: Duty, ratio: number): number;
}

interface ServiceMethod {
  join: "+" | "×";
  terms: Term[];
  /** The factor presumes that start-up is checked, so a start torque is assumed when none is given. */
  assumesStart?: true;
}

const ascending = (source: Table, column: string): number[] =>
  source.rows.flatMap((row) => row.optional(column) ?? []).sort((a, b) => a - b);

function synchrobelt(catalogue: Catalogue, range: Range): ServiceMethod {
  const speedUp = catalogue.rangeTable(range, "speedUpFactors");
  const [starts, additions] = [speedUp.numbers("Speed-up from").slice(1), speedUp.numbers("Factor")];
  const fatigue = catalogue.rangeTable(range, "fatigueFactors");
  const longDay = fatigue.row("Condition", "Long day");
  const [from, to, long] = [longDay.number("Hours from"), longDay.number("Hours to"), longDay.number("Factor")];
  const longer = fatigue.row("Condition", "Longer day").number("Factor");
  const idling = fatigue.row("Condition", "Idlers").number("Factor");
  return {
    join: "+",
    terms: [
      {
        term: "load",
        value: ({ machine, driver }) => machine.loadFactors[driver],
      },
      {
        term: "acceleration",
        value: (_, ratio) => at(additions, firstAtLeast(starts, 1 / ratio + SLACK)),
        source: speedUp,
      },
      {
        term: "fatigue",
        value: ({ hours, idlers }) => (hours > to ? longer : hours >= from ? long : 0) + (idlers > 0 ? idling : 0),
        source: fatigue,
      },
    ],
  };
}

function synchroflex(catalogue: Catalogue, range: Range): ServiceMethod {
  const rules = catalogue.rangeTable(range, "rules");
  const shock = rules.rule("Shock factor");
  const speedUp = catalogue.rangeTable(range, "speedUpFactors");
  const [starts, factors] = [speedUp.numbers("Speed-up over"), [1, ...speedUp.numbers("Factor")]];
  return {
    join: "×",
    assumesStart: true,
    terms: [
      {
        term: "shock",
        value: ({ machine }) => (machine.dutyClass.text("Synchroflex shock") === "yes" ? shock : 1),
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

function pu22052(catalogue: Catalogue, range: Range): ServiceMethod {
  const loads = catalogue.rangeTable(range, "loadFactors");
  const loadFactor = memoise((load: string) => loads.row("Load", load).number("Factor"));
  const speedUp = catalogue.rangeTable(range, "speedUpFactors");
  const [mild, steep] = [at(speedUp.rows, 0).number("Ratio from"), at(speedUp.rows, 1).number("Ratio from")];
  const factors = [1, ...speedUp.numbers("Factor")];
  return {
    join: "×",
    terms: [
      {
        term: "safety",
        value: ({ machine }) => loadFactor(machine.dutyClass.text("22052 load")),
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

function htd(catalogue: Catalogue, range: Range): ServiceMethod {
  const loads = catalogue.rangeTable(range, "loadFactors");
  const loadRow = memoise((duty: string) => loads.row("Duty", duty));
  const columns = loads.columns.slice(1);
  const speedUp = catalogue.rangeTable(range, "speedUpFactors");
  const [floors, additions] = [ascending(speedUp, "Ratio down to"), speedUp.numbers("Factor").reverse()];
  const rules = catalogue.rangeTable(range, "rules");
  const perIdler = rules.rule("Fatigue factor per idler");
  return {
    join: "+",
    terms: [
      {
        term: "basic",
        value: ({ machine, driver, hours }) =>
          loadRow(machine.dutyClass.text("HTD duty")).number(
            at(columns, (driver === "high" ? 2 : 0) + (hours > 16 ? 1 : 0)),
          ),
        source: loads,
      },
      {
        term: "ratioCorrection",
        // A ratio in the gap between two printed bands, such as 0.795, gets the higher factor.
        value: (_, ratio) => at(additions, firstAtLeast(floors, ratio + SLACK)),
        source: speedUp,
      },
      {
        term: "fatigueCorrection",
        value: ({ hours, idlers }) => perIdler * Math.max(idlers, hours >= 24 ? 1 : 0),
        source: rules,
      },
    ],
  };
}

const METHODS = { synchrobelt, synchroflex, pu22052, htd };
const methodsIn = perCatalogue((catalogue) => memoise((range: Range) => METHODS[range.service](catalogue, range)));
const methodOf = ({ catalogue, range }: Rated): ServiceMethod => methodsIn(catalogue)(range);

/** A range, in its catalogue. */
type Rated = Pick<Section, "catalogue" | "range">;

export function serviceFactor(section: Rated, service: Service, ratio: number): number {
  if (typeof service === "number") return service;
  const { join, terms } = methodOf(section);
  let total = join === "+" ? 0 : 1;
  for (const term of terms)
    total = join === "+" ? total + term.value(service, ratio) : total * term.value(service, ratio);
  return tidy(total);
}

const startMultiples = perCatalogue((catalogue) =>
  memoise((driver: Driver) => catalogue.table("beltwright.startTorques").row("Driver", driver).number("Multiple")),
);

/** The start torque to assume when none is given, as a multiple of the running torque; 0 when the range needs none. */
export const assumedStart = (section: Rated, service: Service): number =>
  typeof service !== "number" && methodOf(section).assumesStart ? startMultiples(section.catalogue)(service.driver) : 0;

/** The terms that make up a duty's factor, and how they are joined. */
export function serviceTerms(section: Rated, duty: Duty, ratio: number) {
  const { join, terms } = methodOf(section);
  return {
    join,
    terms: terms.map(({ term, source, value }) => ({
      term,
      source: source?.cite ?? duty.machine.basis,
      value: value(duty, ratio),
    })),
  };
}
