import type { Volume } from "../types";

export const makers: Volume = { tables: {} };
