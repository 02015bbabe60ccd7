// The embedded spreadsheet. It is most of the page's weight, so nothing that the page starts with may import it.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import coloursLocale from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { DISABLE_AUTO_FOCUS_KEY, UniverSheetsCorePreset, type FWorkbook } from "@univerjs/preset-sheets-core";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingLocale from "@univerjs/preset-sheets-drawing/locales/en-US";
import { UniverSheetsFilterPreset } from "@univerjs/preset-sheets-filter";
import filterLocale from "@univerjs/preset-sheets-filter/locales/en-US";
import {
  createUniver,
  IContextService,
  IUndoRedoService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  type FUniver,
  type Univer,
} from "@univerjs/presets";
import { writeSheet } from "../taskpane/workbook/write";
import { messageAt, registerFunctions } from "./formulas";
import { Keeper } from "./keeper";
import type { CellFunction } from "./runtime";
import { SAMPLES } from "./samples";
import { roundSpillsForDisplay } from "./spills";
import { roomFor, UniverWorkbook } from "./univerWorkbook";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-filter/lib/index.css";

export interface Spreadsheet {
  api: FUniver;
  book: FWorkbook;
  workbook: UniverWorkbook;
  keeper: Keeper;
  /** The message of the selected cell's error, which Univer does not show. */
  errorMessage(): string | undefined;
  /** Resolves once the formulas have caught up with the edits. */
  calculated(): Promise<void>;
  /** Calculates every formula, and forgets what could be undone. */
  startAfresh(): void;
}

async function writeSamples(book: FWorkbook, workbook: UniverWorkbook): Promise<void> {
  const blank = book.getActiveSheet();
  const task = {
    workbook,
    signal: new AbortController().signal,
    confirm: async () => false,
    progress: () => undefined,
  };
  for (const sample of SAMPLES) await writeSheet(task, sample);
  book.moveSheet(blank, SAMPLES.length);
  book.getSheets()[0]?.activate();
}

/** An argument such as 8M or XL, which is neither a number nor a cell. */
const UNQUOTED = /BELT\..*[(,]\s*(\d[\d.]*[A-DF-Z][\w-]*|[A-Z]{1,3})\s*[,)]/i;

function quotesAdvice(formula: string): string | undefined {
  const name = UNQUOTED.exec(formula.replace(/"[^"]*"/g, '""'))?.[1];
  return name && `Put a name in quotes: "${name}".`;
}

function errorMessage(book: FWorkbook): string | undefined {
  const cell = book.getActiveCell();
  const code = cell?.getValue();
  if (!cell || !String(code).startsWith("#")) return undefined;
  const text = quotesAdvice(cell.getFormula()) ?? messageAt(cell.getSheetId(), cell.getRow(), cell.getColumn(), code);
  return text ? `${cell.getA1Notation()} is ${String(code)}  ${text}` : undefined;
}

/** Univer takes the keyboard as it starts, when the user may be typing in the pane. Its own option disables typing. */
function leaveKeyboardUntilUsed(univer: Univer, container: HTMLElement): void {
  const context = univer.__getInjector().get(IContextService);
  context.setContextValue(DISABLE_AUTO_FOCUS_KEY, true);
  for (const event of ["pointerdown", "keyup"])
    container.addEventListener(event, () => context.setContextValue(DISABLE_AUTO_FOCUS_KEY, false), {
      capture: true,
      once: true,
    });
}

export async function openSpreadsheet(
  container: HTMLElement,
  functions: Map<string, CellFunction>,
): Promise<Spreadsheet> {
  const isWide = window.innerWidth > 760;
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreLocale, drawingLocale, coloursLocale, filterLocale) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // On a phone these would leave no room for the sheets' tabs.
        footer: { zoomSlider: isWide, statisticBar: isWide, menus: isWide },
      }),
      UniverSheetsDrawingPreset(),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsFilterPreset(),
    ],
  });
  leaveKeyboardUntilUsed(univer, container);
  const keeper = new Keeper();
  const restored = await keeper.restore(({ book: data, activeSheet }) => {
    // Release 1.1 made its sheets too short for some of their reports.
    for (const sheet of Object.values(data.sheets))
      sheet.rowCount = Math.max(sheet.rowCount ?? 0, roomFor(0, 0).rowCount);
    const opened = api.createWorkbook(data);
    opened.getSheetBySheetId(activeSheet)?.activate();
    return opened;
  });
  const book = restored ?? api.createWorkbook({ name: "Beltwright" });
  registerFunctions(univer, functions);
  roundSpillsForDisplay(univer);

  const workbook = new UniverWorkbook(book, univer);
  function startAfresh(): void {
    // Spills and the messages of errors are not kept, and the functions may be newer than the sheets.
    api.getFormula().executeCalculation();
    univer.__getInjector().get(IUndoRedoService).clearUndoRedo(book.getId());
  }
  if (!restored) await writeSamples(book, workbook);
  startAfresh();
  const calculated = (): Promise<void> => api.getFormula().onCalculationResultApplied();
  // The first results are no work of the user's.
  await calculated();
  keeper.follow(book);
  await univer.__getInjector().get(LifecycleService).onStage(LifecycleStages.Rendered);
  return { api, book, workbook, keeper, startAfresh, calculated, errorMessage: () => errorMessage(book) };
}
