/** `toPrecision` is slow, so it is left with what is tiny, or too near a half to round by multiplying. */
function showSmall(value: number): string {
  const [scale, start] = value >= 0.1 ? [1e3, "0."] : [1e4, "0.0"];
  let digits = Math.round(value * scale);
  if (value < 0.01 || digits === 1000 || Math.abs(value * scale - digits) > 0.499)
    return String(Number(value.toPrecision(3)));
  while (digits % 10 === 0) digits /= 10;
  return `${start}${digits}`;
}

/** A number for a sentence: two decimals at most, but three significant digits for small values. */
export function show(value: number): string {
  if (Math.abs(value) < 1) return showSmall(value);
  const hundredths = Math.round(value * 100);
  if (value < 0 || !(value < 1e7)) return String(hundredths / 100);
  // A long list shows several numbers a row, and whole ones print many times faster.
  const rest = hundredths % 100;
  const whole = (hundredths - rest) / 100;
  return rest === 0
    ? `${whole}`
    : rest % 10 === 0
      ? `${whole}.${rest / 10}`
      : `${whole}.${rest < 10 ? "0" : ""}${rest}`;
}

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
