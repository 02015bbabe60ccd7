// The fixes for a failed drive: applying one, and taking it back.
import { everySection, fixesFor, strongerBelt, type Fix } from "../../src/api/designs";
import type { Evaluation } from "../../src/api/drives";
import { partFields, type DriveInputs, type PartFields } from "./fields";

export interface Remedy {
  change: Fix["change"] | "stronger";
  after: Evaluation;
}

/** The least drastic first. A drive that does not fail has none. */
export function remediesFor(before: Evaluation): Remedy[] {
  if (before.verdict !== "FAIL") return [];
  const after = strongerBelt(before);
  const fixes = fixesFor(before, 3, everySection(before.drive.section.catalogue));
  return after ? [{ change: "stronger", after }, ...fixes] : fixes;
}

export const fixFields = ({ belt, beltRange, z1, z2 }: DriveInputs, after: Evaluation): Partial<DriveInputs> => ({
  ...partFields(after),
  unfixed: [z1, z2, beltRange, belt].join("\n"),
});

/** The fields that take the last fix back, unless the drive has been edited since. */
export function unfixedIn({ unfixed }: DriveInputs): PartFields | undefined {
  const [z1 = "", z2 = "", beltRange = "", belt] = unfixed.split("\n");
  return belt === undefined ? undefined : { belt, beltRange, z1, z2 };
}
