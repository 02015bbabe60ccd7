// The parts list of a drive.
import { Voice } from "../../base/voice";
import { beltOf, type Evaluation } from "../../engineering/drive";
import { designationOf, pulleyDesignation } from "../../parts/belt";
import { pulleyAvailability } from "../../parts/pulleys";
import { borrowsLists, lengthAvailability, lengthTable, sameWidth } from "../../parts/stock";
import { step, type Step } from "../steps";

export function partSteps({ drive }: Evaluation, say: Voice): Step[] {
  const { section, geometry, width } = drive;
  const { profile } = section;
  const stockWidth = section.rater.stockWidths.some((listed) => sameWidth(listed, width));
  const list = `${borrowsLists(section) ? "Borrowed: " : ""}${lengthTable(section)?.cite}`;
  const belt =
    `${geometry.beltTeeth} teeth, ${say.mm(geometry.length)} long, ${say.mm(width)} wide. ` +
    `Length: ${lengthAvailability(section, geometry.beltTeeth)} (${list}). Width: ${stockWidth ? "stock" : "not stock"}`;
  const pulley = (name: string, teeth: number): Step =>
    step(
      name,
      "",
      pulleyDesignation(profile, teeth, width),
      "",
      `${teeth} teeth; ${pulleyAvailability(section, teeth)}`,
    );
  return [
    step("Timing belt", "", designationOf(beltOf(drive)), "", belt),
    pulley("Driver pulley", geometry.z1),
    pulley("Driven pulley", geometry.z2),
  ];
}
