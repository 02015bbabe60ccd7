// The front door for a list's shape: where its heading is, and what its columns mean.
import { BUILT_IN } from "../parts/catalogue";
import { CHECK_WORDS, DESIGN_WORDS } from "../presenting/lists";
import type { Grid } from "../reading/cell";
import { CHECK_SCHEMA } from "../reading/lists/check";
import { DESIGN_SCHEMA } from "../reading/lists/design";
import type { Field, FieldEntry, ListKind } from "../reading/lists/fields";
import type { Schema } from "../reading/lists/schema";
import { surveyList as surveyIn, type Survey } from "../reading/lists/survey";
import { writers } from "./listKinds";

export { textOfUse, textOfUse as useText } from "./listAccount";
export type { ColumnUse } from "../reading/lists/account";
export { columnLetter } from "../reading/lists/columns";
export { unitIn as unitInHeading } from "../reading/lists/headings";
export { isDitto } from "../reading/lists/marks";
export { earlierResults, isHeadingOf, markOf, type Earlier } from "../reading/lists/results";
export { headingText } from "../reading/lists/vocabulary";
export type { Survey };

// Going: a kind has its `schema.fields` and its `words.template`, and a column its `entry`.
export type { Field, ListKind };
const SCHEMAS: Record<ListKind, Schema> = { check: CHECK_SCHEMA, design: DESIGN_SCHEMA };
export const FIELDS = { ...CHECK_SCHEMA.fields, ...DESIGN_SCHEMA.fields } as Record<Field, FieldEntry>;
export const fieldsOf = (kind: ListKind) => Object.keys(SCHEMAS[kind].fields) as Field[];
export const TEMPLATES = { check: CHECK_WORDS.template, design: DESIGN_WORDS.template };

/** What a grid's headings mean, and what they leave in doubt. */
export const surveyList = (grid: Grid, kind: ListKind | { schema: Schema }): Survey =>
  surveyIn(BUILT_IN, grid, typeof kind === "string" ? SCHEMAS[kind] : kind.schema, { writers: writers() });
