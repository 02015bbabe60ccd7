import type { Range } from "../../../catalog/types";
import type { UnitSystem } from "../../base/units";
import type { NearBelt } from "../../engineering/nearest";
import { designationOf } from "../../parts/belt";
import type { Profile } from "../../parts/profiles";
import { Columns, columnsOf, type ResultTable } from "../table";

const COLUMNS = columnsOf({
  belt: "Belt",
  length: ["Length", "mm"],
  teeth: "Teeth",
  centre: ["Centre", "mm"],
  offset: ["Offset", "mm"],
  availability: "Availability",
});

export const nearestTable = (
  profile: Profile,
  belts: readonly NearBelt[],
  system?: UnitSystem,
  range?: Range,
): ResultTable =>
  new Columns(COLUMNS, system).table(
    belts.map(({ length, teeth, centre, offset, availability }) => {
      return [designationOf({ profile, length, sides: 1, range }), length, teeth, centre, offset, availability];
    }),
  );
