import type { Volume } from "../types";

export const fit: Volume = { tables: {} };
