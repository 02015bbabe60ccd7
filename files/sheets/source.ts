/** A file made ready for SheetJS, which on its own would miss or misread some of what it holds. */
export interface Source {
  data: Uint8Array | string;
  /** Sheets that are hidden, where SheetJS does not say so. */
  hidden?: readonly string[];
  /** It is an xlsm file. */
  hasMacros?: boolean;
}

/** The text that stands in for a formula with no saved value, which SheetJS would give as 0 or as a blank. */
export const UNSAVED_MARK = "#FORMULA-WITHOUT-VALUE!";
