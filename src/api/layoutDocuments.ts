// The front door for a layout's document. Cells do not need it, so it is kept out of their bundle.
export { layoutDocument, type LayoutWork } from "../presenting/document/layout";
export { LAYOUT_LABELS } from "../presenting/document/layoutInputs";
