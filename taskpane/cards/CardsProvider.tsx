// Reads the workbook's rating cards, keeps them as fresh as the formulas that refer to them, and hands them to the views.
import { createContext, useContext, useEffect, useMemo, useState, type ReactNode } from "react";
import { proofreadCards, type Proof } from "../../src/api/cards";
import { columnLetter } from "../../src/api/headings";
import { BUILT_IN } from "../../src/api/values";
import { useForm } from "../settings/useForm";
import { CardsContext, type Cards } from "../widgets/cards";
import { Notice } from "../widgets/Notice";
import { WorkbookContext } from "../widgets/useWork";
import { readArea } from "../workbook/read";
import { onEdits } from "../workbook/edits";
import { addressOf, type Area, type Workbook } from "../workbook/workbook";
import { areaAt, CARDS_FORM, referenceTo } from "./place";

/** The cards of an area as last read, or why they could not be read. */
export interface Reading {
  area: Area;
  proof?: Proof;
  failure?: string;
}

const ReadingContext = createContext<Reading | undefined>(undefined);
export const useReading = (): Reading | undefined => useContext(ReadingContext);

/** Tells of the cards at once, and again whenever their cells have changed. Returns a way to stop. */
function follow(workbook: Workbook, area: Area, tell: (reading: Reading) => void): () => void {
  const stop = new AbortController();
  const task = { workbook, signal: stop.signal, progress: () => {}, confirm: async () => false };
  let [turn, known] = [0, ""];

  async function read(): Promise<void> {
    const mine = ++turn;
    const grid = await readArea(task, area).catch((error: Error) => error.message);
    const text = JSON.stringify(grid);
    // An unchanged catalogue keeps what the views have worked out from it.
    if (stop.signal.aborted || mine !== turn || text === known) return;
    known = text;
    if (typeof grid === "string") return tell({ area, failure: grid });
    const proof = proofreadCards(
      grid,
      ({ row, column }) => `${columnLetter(area.column + column)}${area.row + row + 1}`,
    );
    tell({ area, proof });
  }

  const reread = (): void => void read();
  reread();
  const unwatch = onEdits(workbook, area.sheet, reread);
  return () => {
    stop.abort();
    unwatch();
  };
}

export function CardsProvider({ children }: { children: ReactNode }) {
  const workbook = useContext(WorkbookContext) as Workbook;
  const { values } = useForm(CARDS_FORM);
  const place = JSON.stringify(values);
  const area = useMemo(() => areaAt(JSON.parse(place)), [place]);
  const [last, setLast] = useState<Reading>();
  useEffect(() => area && follow(workbook, area, setLast), [workbook, area]);

  const reading = area && last?.area === area ? last : undefined;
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
