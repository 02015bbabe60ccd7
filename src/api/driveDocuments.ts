// A drive's document, with an input for each option that is declared of a load.
import { at } from "../base/lookup";
import type { UnitSystem } from "../base/units";
import type { Evaluation } from "../engineering/drive";
import { documentOfDrive } from "../presenting/document/drive";
import type { Asked } from "../presenting/document/driveInputs";
import { optionFigures } from "../presenting/document/inputs";
import type { CalculationDocument, Figure, TitleBlock } from "../presenting/document/model";
import { documentOfStages } from "../presenting/document/stages";
import { LOAD_OPTIONS, optionCellsOf } from "../reading/drive";
import { ROTARY_OPTIONS } from "../reading/motion";
import { entriesOf } from "../reading/options";

/**
 * A blank input is offered for each option that could count. One that completes a machine's service factor does not
 * beside a bare factor, and a motor's data sheet is only for a servo or a drive that has a move.
 */
export function loadFigures(load: Parameters<typeof optionCellsOf>[0]): Figure[] {
  const values = optionCellsOf(load);
  const moves = load.servo || entriesOf(ROTARY_OPTIONS).some(([name]) => name in values);
  const offered = entriesOf(LOAD_OPTIONS).filter(
    ([name, { completesMachine }]) => name in values || (name in ROTARY_OPTIONS ? moves : !completesMachine),
  );
  return optionFigures(Object.fromEntries(offered), values);
}

export const driveDocument = (
  evaluation: Evaluation,
  asked: Asked,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument => documentOfDrive(evaluation, asked, loadFigures(evaluation.load), titleBlock, system);

/** Of a drive in one stage or in two. */
export function stagesDocument(
  stages: readonly Evaluation[],
  asked: Asked,
  titleBlock: TitleBlock,
  system: UnitSystem,
): CalculationDocument {
  const [first, second] = [at(stages, 0), stages[1]];
  if (!second) return driveDocument(first, asked, titleBlock, system);
  const { shaft2, inertia } = second.load;
  return documentOfStages([first, second], asked, loadFigures({ ...first.load, shaft2, inertia }), titleBlock, system);
}
