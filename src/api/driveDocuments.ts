// A drive's document, with an input for each option that is declared of a load.
import type { UnitSystem } from "../base/units";
import type { Evaluation } from "../engineering/drive";
import { documentOfDrive } from "../presenting/document/drive";
import type { Asked } from "../presenting/document/driveInputs";
import { optionFigures } from "../presenting/document/inputs";
import type { CalculationDocument, Figure, TitleBlock } from "../presenting/document/model";
import { LOAD_OPTIONS, optionCellsOf } from "../reading/drive";
import { entriesOf } from "../reading/options";

/** What only completes a machine's service factor is left out beside a bare factor, unless it was given. */
export function loadFigures(load: Parameters<typeof optionCellsOf>[0]): Figure[] {
  const values = optionCellsOf(load);
  const offered = entriesOf(LOAD_OPTIONS).filter(([name, option]) => name in values || !option.completesMachine);
  return optionFigures(Object.fromEntries(offered), values);
}

export const driveDocument = (
  evaluation: Evaluation,
  asked: Asked,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument => documentOfDrive(evaluation, asked, loadFigures(evaluation.load), titleBlock, system);
