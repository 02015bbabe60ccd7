import type { Volume } from "../types";
import gates from "./gates.json";
import machines from "./machines.json";
import optibelt from "./optibelt.json";

export const service: Volume = { tables: { ...gates, ...optibelt, ...machines } };
