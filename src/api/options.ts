// The front door for what is declared of options, from which forms and the reference are built.
export {
  LOAD_OPTIONS,
  MOUNTING_OPTIONS,
  optionCellsOf,
  REPORT_OPTIONS,
  type LoadOption,
  type LoadOptions,
} from "../reading/drive";
export { DUTY_OPTIONS, SURROUNDING_OPTIONS } from "../reading/duty";
export { layoutOptions } from "../reading/layoutOptions";
export { ROTARY_OPTIONS } from "../reading/motion";
export { entriesOf, type Option, type OptionFacts } from "../reading/options";
