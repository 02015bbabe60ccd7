// The front door for the one-page document.
export { checksAmong, resultOf } from "../presenting/document/checkTable";
export type { Asked } from "../presenting/document/driveInputs";
export { headingIn, isNumeric, numberIn } from "../presenting/document/entries";
export {
  CAUTION,
  forReading,
  GRID,
  INPUTS,
  linesOf,
  literal,
  sectionsOf,
  spansOf,
  titleFigures,
  type CalculationDocument,
  type Cells,
  type Entry,
  type Figure,
  type Formula,
  type Section,
  type Table,
  type TitleBlock,
  type Working,
} from "../presenting/document/model";
export { citationsOf, PAGE, pageOf } from "../presenting/document/page";
export { withListVerdict } from "../presenting/document/verdicts";
export { decimalsOf, figureText, percentOf } from "../presenting/precision";
export { driveDocument, stagesDocument } from "./driveDocuments";
