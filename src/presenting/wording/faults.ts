// The one place where the reasons for having no answer become sentences.
import { Problem } from "../../base/problem";
import { Voice } from "../../base/voice";
import { Fault, type Causes, type Reason } from "../../engineering/checks";
import { AXIS_EXPLANATIONS } from "./axis";
import { diagnosisText } from "./design";
import { GEOMETRY_EXPLANATIONS, LOAD_EXPLANATIONS } from "./drive";
import { sentenceOf } from "./findings";
import { LAYOUT_EXPLANATIONS } from "./layout";
import { MOTION_EXPLANATIONS } from "./motion";
import { OUTLINE_EXPLANATIONS } from "./outline";
import { RATING_EXPLANATIONS, sectionText } from "./rating";
import type { Explanations } from "./types";

const EXPLANATIONS: Explanations<Causes> = {
  ...GEOMETRY_EXPLANATIONS,
  ...RATING_EXPLANATIONS,
  ...LOAD_EXPLANATIONS,
  ...OUTLINE_EXPLANATIONS,
  ...LAYOUT_EXPLANATIONS,
  ...AXIS_EXPLANATIONS,
  ...MOTION_EXPLANATIONS,
  noDrive: ({ diagnosis }, say) => diagnosisText(diagnosis, say),
  pastLimit: ({ finding }, say) => sentenceOf(finding, say),
  noWidth: ({ section, kind, widest, finding }, say) =>
    `No ${kind === "stock" ? "stock" : "rated"} width of ${sectionText(section, say)} is enough, not even ` +
    `${say.mm(widest)}. ${sentenceOf(finding, say)} Use larger pulleys or another profile.`,
};

export function problemOf({ kind, reason }: Fault): Problem {
  const explain = EXPLANATIONS[reason.cause] as (reason: Reason, say: Voice) => string;
  return new Problem(kind, (say) => explain(reason, say));
}
