import { synchrobelt } from "./synchrobelt";
import { handbook } from "./handbook";
import { pu22052 } from "./pu22052";
import { iso13050 } from "./iso13050";
import { supplement } from "./supplement";
import { beltwright } from "./beltwright";
import { fit } from "./fit";
import { makers } from "./makers";
import { service } from "./service";
import { grooves } from "./grooves";
import { linear } from "./linear";
import { environment } from "./environment";
import { retrofit } from "./retrofit";
import { servo } from "./servo";
import { purchasing } from "./purchasing";
import { synchrochain } from "./synchrochain";
import { PROFILES } from "./profiles";
import { RANGES } from "./ranges";
import { SOURCES } from "./sources";
import type { Contents } from "./types";

/** New volumes go last, so that the rows of CATALOG keep their places. */
const VOLUMES = [
  synchrobelt,
  handbook,
  pu22052,
  iso13050,
  supplement,
  beltwright,
  fit,
  makers,
  service,
  grooves,
  linear,
  environment,
  retrofit,
  servo,
  purchasing,
  synchrochain,
];

/** Everything that is built in. */
export const CONTENTS: Contents = {
  profiles: PROFILES,
  ranges: RANGES,
  sources: Object.assign({}, SOURCES, ...VOLUMES.map(({ sources }) => sources)),
  tables: Object.assign({}, ...VOLUMES.map(({ tables }) => tables)),
  errata: VOLUMES.flatMap(({ errata = [] }) => errata),
};
