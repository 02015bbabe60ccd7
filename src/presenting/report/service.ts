// The steps to a service factor.
import { quote } from "../../base/format";
import type { Section } from "../../engineering/rating/section";
import type { Duty, Service } from "../../engineering/service/duty";
import { extremesOf, serviceFactor, serviceTerms } from "../../engineering/service/factors";
import type { ServiceTerm } from "../../engineering/service/methods";
import { line, step, type Step } from "../steps";
import { LINES } from "./lines";

const byClass = (source: string, { machine }: Duty): string =>
  `${source}. Derived: class "${machine.dutyClass.text("Class")}" is our choice`;
const byHours = (source: string, { hours, idlers }: Duty): string => `${source}: ${hours} h a day, ${idlers} idlers`;

const TERMS: Record<ServiceTerm, [name: string, symbol: string, basis?: (source: string, duty: Duty) => string]> = {
  load: ["Load factor", "c2", (source, { machine, driver }) => `${source}: ${machine.name}, ${driver} starting torque`],
  acceleration: ["Acceleration factor", "c3"],
  fatigue: ["Fatigue factor", "c4", byHours],
  shock: ["Shock factor", "c_shock", byClass],
  speedUp: ["Speed-up factor", "S"],
  safety: ["Safety factor", "c1", byClass],
  ratio: ["Acceleration factor", "c2"],
  basic: ["Basic service factor", "c0", byClass],
  ratioCorrection: ["Speed ratio correction", "c3"],
  fatigueCorrection: ["Fatigue correction", "c6", byHours],
  gatesBasic: [
    "Basic service factor",
    "SF",
    (source, { machine, driver, hours }) =>
      `${source}: ${driver === "high" ? "high" : "normal"} torque, ${hours} h a day. ` +
      `Derived: row ${machine.gatesRow} for "${machine.name}" is our choice`,
  ],
  speedUpAddition: ["Speed-up addition", "SF_up"],
  least: ["Addition to reach the least factor", "SF_min"],
};

/** The last step is the total. */
export function serviceSteps(section: Section, service: Service, ratio: number): Step[] {
  const total = (basis: string) => step(LINES.service, serviceFactor(section, service, ratio), basis);
  if (typeof service === "number") return [total("Given")];
  const { join, machine, terms } = serviceTerms(section, service, ratio);
  const steps = terms.map(({ term, source, value }) => {
    const [name, symbol, basis] = TERMS[term];
    return step(line(`service.${term}`, name, "", symbol), value, basis?.(source, { ...service, machine }) ?? source);
  });
  const sum = steps.map(({ symbol }) => symbol).join(` ${join} `);
  const chosen = `${sum}, for ${machine.label}: the harshest row that ${quote(service.machine.typed)} fits`;
  return [...steps, total(extremesOf(section, service, ratio) ? chosen : sum)];
}
