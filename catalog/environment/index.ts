import type { Volume } from "../types";

export const environment: Volume = { tables: {} };
