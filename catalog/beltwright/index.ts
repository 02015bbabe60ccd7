import type { Volume } from "../types";
import duties from "./duties.json";
import fits from "./fits.json";

export const beltwright: Volume = { tables: { ...duties, ...fits } };
