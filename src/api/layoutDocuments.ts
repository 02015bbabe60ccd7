// The front door for a layout's document. Cells do not need it, so it is kept out of their bundle.
import type { UnitSystem } from "../base/units";
import { documentOfLayout, type LayoutWork } from "../presenting/document/layout";
import { layoutOptionFigures } from "../presenting/document/layoutInputs";
import type { CalculationDocument, TitleBlock } from "../presenting/document/model";
import { layoutOptions } from "../reading/layoutOptions";
import { loadFigures } from "./driveDocuments";

export type { LayoutWork };

export function layoutDocument(work: LayoutWork, titleBlock: TitleBlock, system: UnitSystem): CalculationDocument {
  const { layout, settings } = work;
  const declared = layoutOptions(layout.choice.catalogue);
  const load = loadFigures(settings).filter(({ name = "" }) => name in declared);
  return documentOfLayout(work, layoutOptionFigures(declared, layout, settings, load), titleBlock, system);
}
