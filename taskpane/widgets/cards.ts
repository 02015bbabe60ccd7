import { createContext, useContext } from "react";
import { BUILT_IN, type Catalogue } from "../../src/api/values";

export interface Cards {
  /** The built-in ranges, and those of the user's rating cards. */
  catalogue: Catalogue;
  /** The cards' range as a formula writes it, for the `ratings` argument. */
  ratings?: string;
}

export const CardsContext = createContext<Cards>({ catalogue: BUILT_IN });

export const useCards = (): Cards => useContext(CardsContext);
