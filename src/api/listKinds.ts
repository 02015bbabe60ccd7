import { CHECK } from "./listCheck";
import { DESIGNLIST } from "./listDesign";
import type { ListKind } from "./listKind";
import { SPARES } from "./spares";

/** Every kind of list, in the order in which they are offered. */
export const listKinds = (): readonly ListKind[] => [CHECK, DESIGNLIST, SPARES];
