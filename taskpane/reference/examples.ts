import examples from "../../functions/examples.json";

export interface Example {
  formula: string;
  /** For a table: the row and column, from 0, of the value expected. */
  cell?: number[];
  expect: string | number;
  within?: number;
  source: string;
}

/** Worked examples by function id. The docs and the tests use the same ones. */
export const EXAMPLES: Record<string, Example[]> = examples;
