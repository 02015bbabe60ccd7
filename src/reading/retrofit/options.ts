// The options that only a retrofit has.
import { quote } from "../../base/format";
import { badInput } from "../../base/problem";
import { ADJUSTMENT, USUAL_SLIP } from "../../engineering/retrofit/old";
import { EVERY_DAY, USUAL_LOAD, WORKING_DAYS, type Tariff } from "../../engineering/retrofit/saving";
import { inPerCent } from "../lists/load";
import { readHoursPerYear } from "../lists/running";
import { parseNumber } from "../number";
import { option } from "../options";
import { bounded, readBore, readPercent, type Reader } from "../read";
import { currencyIn, figureIn } from "../stock/money";

const unitOf = (cell: unknown): string | undefined => (typeof cell === "string" ? parseNumber(cell)?.unit : undefined);

/** Excel stores 75% as 0.75, and no motor runs at 1 % of its power or efficiency. */
function share(least: number): Reader<number> {
  const read = bounded("percent", `from ${least} to 100 per cent`, (value) => value >= least && value <= 100);
  const readBare = bounded("percent", "a number", () => true);
  return (cell, name, notation) => {
    const value = readBare(cell, name, notation);
    return read(value <= 1 && 100 * value >= least && !unitOf(cell) ? 100 * value : cell, name, notation);
  };
}

const PER_ENERGY = /\s*(?:\/|per |pro )\s*([km])wh\s*$/i;
const CENTS = /(?:^|[\d\s([])(?:[c¢p]|cts?|cents?|pence|rp)\.?\s*(?:\/|per |pro |$)/i;
const readRate = bounded("factor", "the price of a kWh, more than 0", (price) => price > 0);

/** Its cell or its heading may give it in cents, or for a MWh. */
const readTariff: Reader<Tariff> = (cell, name, notation) => {
  const text = typeof cell === "string" ? cell : "";
  const figure = figureIn(text.replace(PER_ENERGY, ""));
  const said = text.trim() === figure ? name : text;
  const inCents = CENTS.test(said);
  const rate = readRate(text ? (inCents ? figure.replace(/[^\d]+$/, "") : figure) : cell, name, notation);
  const price = rate / (inCents ? 100 : 1) / (/mwh/i.test(said) ? 1000 : 1);
  return { price, currency: currencyIn(said)?.currency };
};

/** How far a centre can move either way. */
export type Adjustment = { length: number } | { perCent: number };

const readAdjustment: Reader<Adjustment> = (cell, name, notation) => {
  if (unitOf(cell) === "%") return { perCent: readPercent(cell, name, notation) };
  const length = readBore(cell, name, notation);
  if (length > 0 && length < 1 && !unitOf(cell) && !notation?.scale)
    throw badInput(
      `${name} is ${quote(cell)}, which could be a length or a share. Write its unit, as in 30 mm or 5 %.`,
    );
  return { length };
};

export const HOURS_A_YEAR = option(readHoursPerYear, {
  label: "Hours a year",
  meaning: "The running time that the saving is counted over",
  otherwise: `the hours a day on ${EVERY_DAY} days for 24 hours, and else on ${WORKING_DAYS}`,
  dimension: "hours",
});

/** The others that the saving rests on. */
export const USE_OPTIONS = {
  load: option(share(5), {
    label: "Motor load",
    meaning: "The motor's average load, as a share of its rated power. Only the saving rests on it",
    otherwise: String(USUAL_LOAD),
    dimension: "percent",
    headings: {
      keys: "",
      withUnit:
        "load, 1 load, average load, avg load, load factor, loading, 1 loading, auslastung, last, charge, carga, carico, belasting",
      weak: "load, 1 load, average load, avg load, loading, 1 loading, auslastung, charge, carga, carico, belasting",
    },
  }),
  motorEfficiency: option(share(40), {
    label: "Motor efficiency",
    meaning: "The efficiency of the motor",
    otherwise: "the least of class IE3 for that motor",
    dimension: "percent",
    headings: {
      keys: "1 efficiency, 1 eff, 1 wirkungsgrad, motorwirkungsgrad, 1 rendement, motorrendement, 1 rendimiento, 1 rendimento",
      weak: "efficiency, eff, wirkungsgrad, rendement, rendimiento, rendimento",
    },
  }),
  tariff: option(readTariff, {
    label: "Price of a kWh",
    meaning: "The price of a kWh, in the currency of the price list. It gives the saving in money",
    dimension: "factor",
    headings: {
      keys:
        "tariff, tarif, tarifa, tariffa, tarief, electricity tariff, electricity price, electricity cost, energy price, " +
        "price kwh, cost kwh, strompreis, stroomprijs, prix kwh, precio kwh, prezzo kwh",
      usual: [0.01, 0.99],
    },
  }),
};

const readSlip = bounded("percent", "from 0 to 10 per cent", (slip) => slip >= 0 && slip <= 10);

/** Those that complete the old drive. */
export const OLD_OPTIONS = {
  slip: option(inPerCent(readSlip), {
    label: "Slip",
    meaning: "The slip of the old belt, for a driven speed that is not measured",
    otherwise: String(USUAL_SLIP),
    dimension: "percent",
    headings: { keys: "belt slip", weak: "slip, schlupf, glissement, deslizamiento, slittamento" },
  }),
  adjust: option(readAdjustment, {
    label: "Centre adjustment",
    meaning: "How far the centre can move either way: a length, or a share such as `8 %`",
    otherwise: `${ADJUSTMENT} %`,
    dimension: "length",
    headings: { keys: "adjust, adjustment, centre adjust, centre adjustment, verstellweg" },
  }),
};
