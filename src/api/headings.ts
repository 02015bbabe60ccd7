// The front door for a list's shape: where its heading is, and what its columns mean.
import { BUILT_IN } from "../parts/catalogue";
import type { Grid } from "../reading/cell";
import type { Schema } from "../reading/lists/schema";
import { surveyList as surveyIn, type Survey } from "../reading/lists/survey";
import { writers } from "./listKinds";

export { textOfUse } from "./listAccount";
export type { ColumnUse } from "../reading/lists/account";
export { columnLetter } from "../reading/lists/columns";
export { unitIn as unitInHeading } from "../reading/lists/headings";
export { isDitto } from "../reading/lists/marks";
export { isHeadingOf, markOf, type Earlier } from "../reading/lists/results";
export { headingText } from "../reading/lists/vocabulary";
export type { Survey };

/** What a grid's headings mean, and what they leave in doubt. */
export const surveyList = (grid: Grid, { schema }: { schema: Schema }): Survey =>
  surveyIn(BUILT_IN, grid, schema, { writers: writers() });
