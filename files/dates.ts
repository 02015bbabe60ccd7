// Dates and times as spreadsheets count them, in days. Every Date here is in UTC.

const DAY = 86_400;
/** The serial number of 1 January 1970, and that of 1 January 10000, which Excel cannot show. */
const [UNIX_EPOCH, END] = [25_569, 2_958_466];
/** Excel counts a 29 February 1900 that never was, so earlier numbers are a day out. */
const MARCH_1900 = 61;

/** To the nearest second. Undefined for a number that is no date. */
export function dateOf(serial: number): Date | undefined {
  if (!(serial >= 1 && serial < END)) return undefined;
  return new Date(Math.round((serial + Number(serial < MARCH_1900) - UNIX_EPOCH) * DAY) * 1000);
}

/** Undefined for a date that Excel cannot hold. */
export function serialOf(date: Date): number | undefined {
  const days = date.getTime() / 1000 / DAY + UNIX_EPOCH;
  const serial = days - Number(days < MARCH_1900);
  return serial >= 1 && serial < END ? serial : undefined;
}

/** Hours and minutes, with the seconds where there are any: "06:30", "40:00", "00:00:15". */
export function clockText(days: number): string {
  const seconds = Math.round(Math.abs(days) * DAY);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return (days < 0 ? "-" : "") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Year first, without the time when that is midnight. */
export function dateText(date: Date): string {
  const [day = "", time = ""] = date.toISOString().split(/[T.]/);
  return time === "00:00:00" ? day : `${day} ${time.replace(/:00$/, "")}`;
}
