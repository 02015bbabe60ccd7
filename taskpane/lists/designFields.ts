import type { Outcome } from "../../src/api/lists";
import type { Catalogue } from "../../src/api/values";

export const designFields = (outcome: Outcome, catalogue: Catalogue): Outcome | undefined => catalogue && outcome;
