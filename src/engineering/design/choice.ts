// A drive that the user chose earlier, as it stands under the duty and the limits that hold now.
import { at } from "../../base/lookup";
import { designationOf } from "../../parts/belt";
import { beltOf } from "../drive";
import type { Section } from "../rating/section";
import { offerOf, type Offer, type Recommendation } from "./recommend";
import { changed, type Request } from "./request";
import { bestWith } from "./search";
import { firstStage, secondStage, type Stage } from "./stages";
import type { Condition } from "./wishes";

export interface ChosenStage {
  section: Section;
  z1: number;
  z2: number;
  /** Its designation. Without one, the best belt on those pulleys is taken. */
  belt?: string;
}

function stageOn(request: Request, { section, z1, z2, belt }: ChosenStage): Stage | undefined {
  const sections = request.sections.filter(({ rater }) => rater === section.rater);
  if ((request.z1 ?? z1) !== z1 || (request.z2 ?? z2) !== z2) return undefined;
  const isChosen: Condition["met"] = ({ drive }) => !belt || designationOf(beltOf(drive)) === belt;
  const found = bestWith(changed(request, { sections, z1, z2 }), { met: isChosen });
  return found && { request, found };
}

function stagesOn(whole: Request, [first, second]: readonly ChosenStage[], centre2?: number): (Stage | undefined)[] {
  if (!first || !second) return [first && stageOn(whole, first)];
  const rpm = (whole.load.rpm * first.z1) / first.z2;
  const last = stageOn(secondStage(whole, rpm, centre2), second);
  return [last && stageOn(firstStage(whole, rpm, rpm, last.found), first), last];
}

/** Undefined when it fails, or is outside the limits. */
export function offerOn(
  { request, offers }: Recommendation,
  chosen: readonly ChosenStage[],
  centre2?: number,
): Offer | undefined {
  const stages = stagesOn(request, chosen, centre2);
  return stages.every((stage) => stage !== undefined) ? offerOf(stages, at(offers, 0)) : undefined;
}
