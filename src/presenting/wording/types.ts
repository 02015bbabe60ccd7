import { Voice } from "../../base/voice";
import type { Common } from "../../engineering/finding";

/** For each check: what it is called, and what to say of it when it is broken or is a note. */
export type Wording<Facts> = {
  [Check in keyof Facts]: [
    name: string | ((finding: Common & Facts[Check]) => string),
    sentence: (finding: Common & Facts[Check], say: Voice) => string,
  ];
};

/** For each cause of a Fault, its message. */
export type Explanations<Facts> = { [Cause in keyof Facts]: (facts: Facts[Cause], say: Voice) => string };
