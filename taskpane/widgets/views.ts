import { createContext } from "react";

/** Brings a view to the front, by its name. */
export const ShowViewContext = createContext<(name: string) => void>(() => undefined);
