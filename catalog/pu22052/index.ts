import type { Volume } from "../types";
import { ERRATA } from "./errata";
import ratings from "./ratings.json";
import service from "./service.json";

export const pu22052: Volume = { tables: { ...ratings, ...service }, errata: ERRATA };
