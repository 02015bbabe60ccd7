// The front door for a list's shape: where its heading is, and what its columns mean.
import { surveyList as surveyIn } from "../reading/lists/survey";
import { BUILT_IN } from "../parts/catalogue";
import type { Grid } from "../reading/cell";
import type { ListKind } from "../reading/lists/fields";
import type { Survey } from "../reading/lists/survey";

export { columnLetter } from "../reading/lists/columns";
export { unitIn as unitInHeading } from "../reading/lists/headings";
export { isDitto } from "../reading/lists/marks";
export { earlierResults } from "../reading/lists/results";
export { FIELDS, fieldsOf, TEMPLATES, type Field, type ListKind } from "../reading/lists/fields";
export type { Survey } from "../reading/lists/survey";
export { headingText } from "../reading/lists/vocabulary";

/** What a grid's headings mean, and what they leave in doubt. */
export const surveyList = (grid: Grid, kind: ListKind): Survey => surveyIn(BUILT_IN, grid, kind);
