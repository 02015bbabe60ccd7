// The service factor of a duty in a range. `ratio` is n1/n2, so below 1 is a speed-up.
import type { Range } from "../../../catalog/types";
import { tidy } from "../../base/format";
import { at, memoise } from "../../base/lookup";
import { perCatalogue } from "../../parts/catalogue";
import type { Driver, Machine } from "../../parts/machines";
import { citeFor } from "../../parts/table";
import type { Section } from "../rating/section";
import type { Duty, Service } from "./duty";
import { METHODS, type ServiceMethod } from "./methods";

const methodsIn = perCatalogue((catalogue) => memoise((name: Range["service"]) => METHODS[name](catalogue)));
const methodOf = ({ catalogue, range }: Rated): ServiceMethod => methodsIn(catalogue)(range.service);

/** A range, in its catalogue. */
type Rated = Pick<Section, "catalogue" | "range">;

/** Of the rows that a duty's machine may be, the first with the greatest factor; with a `sign` of −1, the least. */
function extremeRow({ terms }: ServiceMethod, duty: Duty, ratio: number, sign = 1): Machine {
  const basic = at(terms, 0);
  let [extreme, greatest] = [duty.machine, -Infinity];
  for (const rival of duty.machine.rivals ?? []) {
    const value = sign * basic.value(duty, ratio, rival);
    if (value > greatest) [extreme, greatest] = [rival, value];
  }
  return extreme;
}

/** A name that fits several rows gets the harshest one's factor. */
export function serviceFactor(section: Rated, service: Service, ratio: number): number {
  if (typeof service === "number") return service;
  const method = methodOf(section);
  const { join, terms } = method;
  const machine = service.machine.rivals ? extremeRow(method, service, ratio) : service.machine;
  let total = join === "+" ? 0 : 1;
  for (const { value } of terms)
    total = join === "+" ? total + value(service, ratio, machine) : total * value(service, ratio, machine);
  return tidy(total);
}

/** The duty with the harshest and with the mildest row that its machine may be; undefined when their factors agree. */
export function extremesOf(section: Rated, duty: Duty, ratio: number): { harshest: Duty; mildest: Duty } | undefined {
  if (!duty.machine.rivals) return undefined;
  const extreme = (sign: number): Duty => ({ ...duty, machine: extremeRow(methodOf(section), duty, ratio, sign) });
  const [harshest, mildest] = [extreme(1), extreme(-1)];
  const differ = serviceFactor(section, harshest, ratio) > serviceFactor(section, mildest, ratio);
  return differ ? { harshest, mildest } : undefined;
}

/** Whether a range's factors are low because its method checks the start by itself. */
export const checksStartApart = (section: Rated): boolean => methodOf(section).assumesStart === true;

const startMultiples = perCatalogue((catalogue) =>
  memoise((driver: Driver) => catalogue.table("beltwright.startTorques").row("Driver", driver).number("Multiple")),
);

/** The start torque to assume when none is given, as a multiple of the running torque; 0 when the range needs none. */
export const assumedStart = (section: Rated, service: Service): number =>
  typeof service !== "number" && checksStartApart(section) ? startMultiples(section.catalogue)(service.driver) : 0;

/** The terms that make up a duty's factor, how they are joined, and the row that they are for. */
export function serviceTerms(section: Rated, duty: Duty, ratio: number) {
  const method = methodOf(section);
  const machine = extremeRow(method, duty, ratio);
  const terms = method.terms.map(({ term, source, value }) => ({
    term,
    source: source ? citeFor(section.range, source) : machine.basis,
    value: value(duty, ratio, machine),
  }));
  return { join: method.join, machine, terms };
}
