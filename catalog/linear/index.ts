import type { Volume } from "../types";

export const linear: Volume = { tables: {} };
