// Judges a listed drive with its gearbox.
import { show } from "../base/format";
import { inDoubt } from "../engineering/doubt";
import type { Drive, Evaluation } from "../engineering/drive";
import { evaluateExisting, type Measured } from "../engineering/existing";
import { verdictOf } from "../engineering/finding";
import { loadBehind } from "../engineering/gearbox";
import type { ListedLoad } from "../reading/lists/check";
import { GEARBOX_REMEDY, type Gearbox } from "../reading/lists/gearbox";
import type { RowReader } from "../reading/lists/row";

const RANKS = ["OK", "WARN", "FAIL"];

/**
 * A drive whose gearbox may stand on either side of it. It fails only if it fails both ways, and is OK only if it is
 * both ways. Its figures are those of the worse way.
 */
function eitherSide(reader: RowReader, { said }: Gearbox, before: Evaluation, after: Evaluation): Evaluation {
  const worse = RANKS.indexOf(after.verdict) > RANKS.indexOf(before.verdict) ? after : before;
  const where = (one: Evaluation): string =>
    one === before ? `before the belt, which is then driven at ${show(before.load.rpm)} rpm` : "after the belt";
  const figures = `These figures are for the gearbox ${where(worse)}`;
  if (before.verdict === after.verdict) {
    reader.remarks.push(`${said}. ${figures}; the verdict is the same with it after.`);
    return worse;
  }
  const other = worse === before ? after : before;
  reader.warnings.push(`${said}. ${figures}; the drive holds with it ${where(other)}. ${GEARBOX_REMEDY}`);
  const findings = inDoubt(worse.findings, []);
  return { ...worse, findings, verdict: verdictOf(findings) };
}

export function evaluateListed(
  reader: RowReader,
  drive: Drive,
  { load, gearbox }: ListedLoad,
  measured: Measured,
): Evaluation {
  if (!gearbox || gearbox.place === "after" || gearbox.allowedFor) return evaluateExisting(drive, load, measured);
  const before = evaluateExisting(drive, loadBehind(load, gearbox.ratio), measured);
  if (!gearbox.place) return eitherSide(reader, gearbox, before, evaluateExisting(drive, load, measured));
  reader.remarks.push(`${gearbox.said}, so the belt is driven at ${show(before.load.rpm)} rpm.`);
  return before;
}
