/** The decimal mark of a list, where its cells or its user have settled it. */
export type DecimalMark = "." | ",";

export interface WrittenNumber {
  /** The value if the decimal mark is a point, and if it is a comma. They differ only for text such as "1,450". */
  withPoint: number;
  withComma: number;
  /** The decimal mark that this text proves to be in use. */
  proves?: DecimalMark;
  /** What follows the number. */
  unit: string;
  /** The numbers round a plain slash. The value is their quotient, which only the unit can show to be meant. */
  slash?: [number, number];
}

const FRACTION = /^(?:(\d+)[\s-]+)?(\d+)([/⁄])(\d+)(?![\d.,])/;
const DECIMAL = /^([+−-]?)(\d{1,3}(?:[\s'’]\d{3})+(?!\d)(?:[.,]\d+)?|[\d.,]*\d)(e[+-]?\d+)?/i;
const PATTERNS = {
  ".": /^(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/,
  ",": /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/,
};

function valueWith(digits: string, mark: DecimalMark, sign: string, exponent: string): number {
  if (!PATTERNS[mark].test(digits)) return NaN;
  const plain = mark === "." ? digits.replace(/,/g, "") : digits.replace(/\./g, "").replace(",", ".");
  return Number((sign === "" || sign === "+" ? "" : "-") + plain + exponent);
}

function fractionIn(text: string): WrittenNumber | undefined {
  const [all, whole, over, mark, under] = FRACTION.exec(text) ?? [];
  const slash: [number, number] = [Number(over), Number(under)];
  if (all === undefined || (whole && slash[0] >= slash[1])) return undefined;
  const value = Number(whole ?? 0) + slash[0] / slash[1];
  const number = { withPoint: value, withComma: value, unit: text.slice(all.length).trim() };
  // "1 1/2" and "½" can be nothing but fractions.
  return whole || mark === "⁄" ? number : { ...number, slash };
}

/** Reads the number at the start of a text: "2,2 kW", "1 450", "1.234,5", "1 1/2 in". */
export function parseNumber(written: string): WrittenNumber | undefined {
  const text = written
    .replace(/[¼-¾⅐-⅞]/, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC"))
    .trim();
  const fraction = fractionIn(text);
  if (fraction) return fraction;
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [whole, sign = "", grouped = "", exponent = ""] = match;
  const digits = grouped.replace(/[\s'’]/g, "");
  const unit = text.slice(whole.length).trim();
  const withPoint = valueWith(digits, ".", sign, exponent);
  const withComma = valueWith(digits, ",", sign, exponent);
  if (Number.isNaN(withPoint) && Number.isNaN(withComma)) return undefined;
  if (Number.isNaN(withComma)) return { withPoint, withComma: withPoint, proves: ".", unit };
  if (Number.isNaN(withPoint)) return { withPoint: withComma, withComma, proves: ",", unit };
  return { withPoint, withComma, unit };
}
