import type { Volume } from "../types";

export const retrofit: Volume = { tables: {} };
