// Applying a fix to a failed drive, and taking it back.
import type { Evaluation } from "../../src/api/drives";
import { partFields, type DriveInputs, type PartFields } from "./fields";

export const fixFields = ({ belt, beltRange, z1, z2 }: DriveInputs, after: Evaluation): Partial<DriveInputs> => ({
  ...partFields(after),
  unfixed: [z1, z2, beltRange, belt].join("\n"),
});

/** The fields that take the last fix back, unless the drive has been edited since. */
export function unfixedIn({ unfixed }: DriveInputs): PartFields | undefined {
  const [z1 = "", z2 = "", beltRange = "", belt] = unfixed.split("\n");
  return belt === undefined ? undefined : { belt, beltRange, z1, z2 };
}
