import type { Volume } from "../types";

export const grooves: Volume = { tables: {} };
