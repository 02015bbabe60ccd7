// Reads the workbook's rating cards, and hands them to the views.
import { createContext, useContext, useMemo, type ReactNode } from "react";
import { proofreadCards, type Place, type Proof } from "../../src/api/cards";
import { columnLetter } from "../../src/api/headings";
import { BUILT_IN } from "../../src/api/values";
import { CardsContext, type Cards } from "../widgets/cards";
import { Notice } from "../widgets/Notice";
import { addressOf } from "../workbook/workbook";
import { CARDS_FORM, referenceTo } from "./place";
import { useFollowed, type Followed } from "./useFollowed";

export interface Reading extends Followed {
  proof?: Proof;
}

const ReadingContext = createContext<Reading | undefined>(undefined);
export const useReading = (): Reading | undefined => useContext(ReadingContext);

function proofread(followed: Followed): Reading {
  const { area, grid } = followed;
  const name = ({ row, column }: Place): string => `${columnLetter(area.column + column)}${area.row + row + 1}`;
  return { ...followed, proof: grid && proofreadCards(grid, name) };
}

export function CardsProvider({ children }: { children: ReactNode }) {
  const followed = useFollowed(CARDS_FORM);
  const reading = useMemo(() => followed && proofread(followed), [followed]);
  const cards = useMemo((): Cards => {
    const catalogue = reading?.proof?.catalogue ?? BUILT_IN;
    return { catalogue, ratings: reading && catalogue !== BUILT_IN ? referenceTo(reading.area) : undefined };
  }, [reading]);

  return (
    <ReadingContext value={reading}>
      <CardsContext value={cards}>
        {reading && !cards.ratings && (
          <Notice intent="warning">
            The rating cards at {addressOf(reading.area)} are not in use. See Your own ratings, in Design.
          </Notice>
        )}
        {children}
      </CardsContext>
    </ReadingContext>
  );
}
