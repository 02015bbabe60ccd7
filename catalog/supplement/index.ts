import type { Volume } from "../types";
import figures from "./figures.json";
import lengths from "./lengths.json";
import pulleys from "./pulleys.json";

export const supplement: Volume = { tables: { ...figures, ...lengths, ...pulleys } };
