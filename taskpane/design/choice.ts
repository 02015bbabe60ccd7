// The new drive that a user chose, and how the form remembers it.
import { beltOf, designationOf, sectionName, type Evaluation } from "../../src/api/drives";
import type { DriveInputs } from "./fields";

/** A drive of one stage or two. */
interface Staged {
  stages: readonly Evaluation[];
}

/** One stage of what was chosen. Release 1.1 kept no belt. */
export interface ChosenStage {
  section: string;
  z1: number;
  z2: number;
  belt?: string;
}

type ChoiceFields = Pick<DriveInputs, "chosen" | "chosenBelt">;

const BETWEEN_STAGES = "\n";

export const beltName = ({ drive }: Evaluation): string => designationOf(beltOf(drive));

export const NO_CHOICE: ChoiceFields = { chosen: "", chosenBelt: "" };

export const choiceFields = ({ stages }: Staged): ChoiceFields => ({
  chosen: stages
    .map(({ drive: { section, geometry } }) => `${sectionName(section)} ${geometry.z1} ${geometry.z2}`)
    .join(BETWEEN_STAGES),
  chosenBelt: stages.map(beltName).join(BETWEEN_STAGES),
});

export const keyOf = (offer: Staged): string => Object.values(choiceFields(offer)).join(BETWEEN_STAGES);

export function isChosen(offer: Staged, { chosen, chosenBelt }: ChoiceFields): boolean {
  const its = choiceFields(offer);
  return its.chosen === chosen && (chosenBelt === "" || its.chosenBelt === chosenBelt);
}

export function chosenStages({ chosen, chosenBelt }: ChoiceFields): ChosenStage[] {
  const belts = chosenBelt.split(BETWEEN_STAGES);
  return chosen.split(BETWEEN_STAGES).flatMap((key, index) => {
    const [, section, z1, z2] = /^(.+) (\d+) (\d+)$/.exec(key) ?? [];
    return section ? { section, z1: Number(z1), z2: Number(z2), belt: belts[index] || undefined } : [];
  });
}
