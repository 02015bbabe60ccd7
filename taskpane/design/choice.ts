// The new drive that a user chose, and how the form remembers it.
import {
  beltOf,
  designationOf,
  designDrives,
  evaluateDrive,
  sectionName,
  sentencesOf,
  type Design,
  type DutyInput,
  type Evaluation,
} from "../../src/api/drives";
import { attempt, Problem, unavailable, type Catalogue, type Voice } from "../../src/api/values";
import type { OptionRows } from "../settings/FormReader";
import type { DriveInputs } from "./fields";

/** A new drive, of one stage or two. */
export interface Offer {
  stages: Design[];
}

/** One stage of what was chosen. Release 1.1 kept no belt. */
interface ChosenStage {
  section: string;
  z1: number;
  z2: number;
  belt?: string;
}

type ChoiceFields = Pick<DriveInputs, "chosen" | "chosenBelt">;

const BETWEEN_STAGES = "\n";

export const beltName = ({ drive }: Evaluation): string => designationOf(beltOf(drive));

export const NO_CHOICE: ChoiceFields = { chosen: "", chosenBelt: "" };

export const choiceFields = ({ stages }: { stages: readonly Evaluation[] }): ChoiceFields => ({
  chosen: stages
    .map(({ drive: { section, geometry } }) => `${sectionName(section)} ${geometry.z1} ${geometry.z2}`)
    .join(BETWEEN_STAGES),
  chosenBelt: stages.map(beltName).join(BETWEEN_STAGES),
});

export const keyOf = (offer: Offer): string => Object.values(choiceFields(offer)).join(BETWEEN_STAGES);

function isChosen(offer: Offer, { chosen, chosenBelt }: ChoiceFields): boolean {
  const its = choiceFields(offer);
  return its.chosen === chosen && (chosenBelt === "" || its.chosenBelt === chosenBelt);
}

function chosenStages({ chosen, chosenBelt }: ChoiceFields): ChosenStage[] {
  const belts = chosenBelt.split(BETWEEN_STAGES);
  return chosen.split(BETWEEN_STAGES).flatMap((key, index) => {
    const [, section, z1, z2] = /^(.+) (\d+) (\d+)$/.exec(key) ?? [];
    return section ? { section, z1: Number(z1), z2: Number(z2), belt: belts[index] || undefined } : [];
  });
}

/** What the search was asked. */
export interface Asking {
  catalogue: Catalogue;
  duty: DutyInput<unknown>;
  load: OptionRows;
  search: OptionRows;
}

/** The chosen drive, if it still meets the duty and the limits, although others now rank before it. */
function foundAgain(choice: ChoiceFields, { catalogue, duty, load, search }: Asking): Offer | undefined {
  const [stage] = chosenStages(choice);
  if (!stage) return undefined;
  const { z1, z2, belt } = stage;
  const given = Object.fromEntries(search);
  if ((given.z1 || z1) !== z1 || (given.z2 || z2) !== z2) return undefined;
  const options = [...load, ...Object.entries({ ...given, z1, z2, rank: "size", count: 50 })];
  const found = attempt(() => designDrives(catalogue, duty, options, belt ? [[belt]] : undefined));
  if (found instanceof Problem) return undefined;
  return found.map((design) => ({ stages: [design] })).find((offer) => isChosen(offer, choice));
}

function whyLost([first, second]: ChosenStage[], { catalogue, duty, load }: Asking, say: Voice): string {
  const { rpm1: rpm, power, service } = duty;
  const checked =
    first?.belt && !second
      ? attempt(() =>
          evaluateDrive(catalogue, { ...first, belt: first.belt, profile: first.section, rpm, power, service }, load),
        )
      : undefined;
  const failures = checked && !(checked instanceof Problem) ? sentencesOf(checked.findings, "fail", say) : [];
  return failures.join(" ") || "It does not meet the duty and the limits that you now give.";
}

const nameOf = ({ belt = "a belt", z1, z2 }: ChosenStage): string => `${belt} on ${z1} and ${z2} teeth`;

/** The first drive, until the user chooses. A choice then stays, or is said to be lost: no other takes its place. */
export function choiceAmong(offers: Offer[], choice: ChoiceFields, asking: Asking) {
  const stages = chosenStages(choice);
  if (stages.length === 0) return { offers, chosen: offers[0] };
  const offered = offers.find((offer) => isChosen(offer, choice));
  if (offered) return { offers, chosen: offered };
  const chosen = foundAgain(choice, asking);
  if (chosen) return { offers, chosen };
  const name = stages.map(nameOf).join(", then ");
  return {
    offers,
    lost: unavailable((say) => `Your choice, ${name}, no longer fits. ${whyLost(stages, asking, say)}`),
  };
}
