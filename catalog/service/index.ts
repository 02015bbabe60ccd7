import type { Volume } from "../types";

export const service: Volume = { tables: {} };
