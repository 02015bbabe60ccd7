import { headingOf } from "../presenting/table";
import type { Writer } from "../reading/lists/results";
import { CHECK } from "./listCheck";
import { DESIGNLIST } from "./listDesign";
import type { ListKind } from "./listKind";
import { PARTSLIST } from "./listParts";
import { RETROFIT } from "./retrofit";
import { SPARES } from "./spares";

/** Every kind of list, in the order in which they are offered. */
export const listKinds = (): readonly ListKind[] => [CHECK, DESIGNLIST, RETROFIT, SPARES, PARTSLIST];

/** The headings that each kind writes beside a list, by which its earlier results are known. */
export const writers = (): Writer[] =>
  listKinds()
    .filter(({ gives }) => gives === "rows")
    .map((kind) => {
      const headings = kind.columns({}).map(headingOf);
      return {
        kind: kind.name,
        headings,
        extra: kind.columns({ columns: "all" }).slice(headings.length).map(headingOf),
      };
    });
