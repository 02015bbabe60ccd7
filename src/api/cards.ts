// The front door for rating cards: a user's cells to a catalogue, their proofreading, and a built-in table as a card.
import { at, last } from "../base/lookup";
import { asCard } from "../engineering/rating/asCard";
import { rated } from "../engineering/rating/sections";
import { cardWidths, contentsOf, type Card } from "../parts/card";
import { BUILT_IN, builtInBeside, type Catalogue } from "../parts/catalogue";
import { cardCells } from "../presenting/card";
import { readCards } from "../reading/cards/card";
import { isEmpty, type Place } from "../reading/cards/lines";
import type { Grid } from "../reading/cell";
import { readProfile } from "../reading/profile";
import { byCells } from "../reading/stock/remember";
import { entry } from "./answer";

export { CARD_TEMPLATE } from "../presenting/card";
export type { Place };

/** What a message calls a cell, whose place is counted from 0 within the range. */
export type CellNamer = (place: Place) => string;

/** A function is not told the address of its argument. */
const withinRatings: CellNamer = ({ row, column }) => `Row ${row + 1}, column ${column + 1} of ratings`;

export interface Proof {
  /** The cards that could be read. */
  cards: { name: string; source?: string; speeds: number; pulleys: number; narrowest: number; widest: number }[];
  /** A doubt is a figure to look at again. Any other slip makes the cards unusable. */
  slips: (Place & { message: string; doubt: boolean })[];
  /** The built-in catalogue and the cards, when they are usable. */
  catalogue?: Catalogue;
}

function withCards(cards: readonly Card[]): Catalogue {
  const builtIn = builtInBeside(cards);
  return cards.length === 0 ? builtIn : builtIn.with(contentsOf(cards, builtIn));
}

/** All that is wrong or doubtful in a range of cards. */
export function proofreadCards(ratings: Grid, name: CellNamer = withinRatings): Proof {
  const { cards, slips } = readCards(BUILT_IN, ratings, name);
  return {
    cards: cards.map((card) => ({
      name: `${card.range}:${card.profile}`,
      source: card.source,
      speeds: at(card.tables, 0).speeds.length,
      pulleys: at(card.tables, 0).columns.length,
      narrowest: at(cardWidths(card), 0).width,
      widest: last(cardWidths(card)).width,
    })),
    slips: slips.map(({ place, message, doubt }) => ({ ...place, message, doubt })),
    catalogue: slips.every(({ doubt }) => doubt) ? withCards(cards) : undefined,
  };
}

const remembered = byCells<Catalogue>(8);

/** Without the blank rows at its end, of which a whole column has a million. */
function filledPart(grid: Grid): Grid {
  let end = grid.length;
  while (end > 0 && grid[end - 1]?.every(isEmpty)) end--;
  return end === grid.length ? grid : grid.slice(0, end);
}

/** The built-in catalogue with the cards of a range, if it has any. Throws the Problem of the first bad cell. */
export function catalogueWith(ratings: Grid | null | undefined, name: CellNamer = withinRatings): Catalogue {
  const cells = filledPart(ratings ?? []);
  if (cells.length === 0) return BUILT_IN;
  return remembered(cells, () => {
    const { cards, slips } = readCards(BUILT_IN, cells, name);
    const slip = slips.find(({ doubt }) => !doubt);
    if (slip) throw slip;
    return withCards(cards);
  });
}

/** A built-in rating table as a card. */
export const cardTable = entry((profile: unknown) => cardCells(asCard(rated(readProfile(BUILT_IN, profile)))));
