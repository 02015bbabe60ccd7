import { tidy } from "../base/format";
import { badInput } from "../base/problem";
import type { Profile } from "../parts/profiles";

/** Catalogues round inch lengths, some to a tenth of a millimetre. */
const LENGTH_ROUNDING = 0.06;

/** The exact length of the belt that a length stands for. Refuses one that is no whole number of teeth. */
export function wholeLength({ pitch }: Profile, length: number): number {
  const teeth = Math.round(length / pitch);
  if (teeth > 0 && Math.abs(teeth * pitch - length) <= LENGTH_ROUNDING) return tidy(teeth * pitch);
  const fewer = Math.max(1, Math.floor(length / pitch));
  throw badInput(
    (say) =>
      `${say.mm(length)} is no whole number of ${pitch} mm teeth: ${fewer} teeth are ${say.mm(fewer * pitch)}, ` +
      `and ${fewer + 1} are ${say.mm((fewer + 1) * pitch)}.`,
  );
}
