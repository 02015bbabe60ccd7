/** A number for a sentence: two decimals at most, but three significant digits for small values. */
export const show = (value: number): string =>
  String(Math.abs(value) < 1 ? Number(value.toPrecision(3)) : Math.round(value * 100) / 100);

/** A number without floating-point noise: 279.40000000000003 becomes 279.4. */
export const tidy = (value: number): number => Math.round(value * 1e9) / 1e9;

/** The user's own value for a message, cut short when it is long. */
export function quote(value: unknown): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "string") return String(value);
  return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
}

/** A name without case, spaces or punctuation, and with "center" spelt "centre". */
export const squeeze = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace("center", "centre");
