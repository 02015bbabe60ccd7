import { createContext } from "react";

export type ViewId = "design" | "lists" | "layout" | "catalogue" | "functions";

/** Brings a view to the front. */
export const ShowViewContext = createContext<(id: ViewId) => void>(() => undefined);
