import { ERRATA as synchrobelt } from "./synchrobelt/errata";
import { ERRATA as handbook } from "./handbook/errata";
import { ERRATA as pu22052 } from "./pu22052/errata";
import { ERRATA as iso13050 } from "./iso13050/errata";

/** Every misprint found in the sources, with the value used and the reason. */
export const ERRATA = [...synchrobelt, ...handbook, ...pu22052, ...iso13050];
