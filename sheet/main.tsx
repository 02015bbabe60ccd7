// The entry of the try-it page: an embedded spreadsheet beside the same pane.
import { FluentProvider, webLightTheme } from "@fluentui/react-components";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import coloursLocale from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsFilterPreset } from "@univerjs/preset-sheets-filter";
import filterLocale from "@univerjs/preset-sheets-filter/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingLocale from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, IUndoRedoService, LocaleType, mergeLocales } from "@univerjs/presets";
import { createPortal } from "react-dom";
import { createRoot } from "react-dom/client";
import { App } from "../taskpane/App";
import { WorkbookContext } from "../taskpane/widgets/useWork";
import { writeSheet } from "../taskpane/workbook/write";
import { CellMessage, Toolbar } from "./Bars";
import { registerFunctions } from "./formulas";
import { loadFunctions } from "./runtime";
import { DRIVE_LIST, EXAMPLES } from "./samples";
import { roundSpillsForDisplay } from "./spills";
import { UniverWorkbook } from "./univerWorkbook";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-filter/lib/index.css";
import "./page.css";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

async function start(): Promise<void> {
  const functions = await loadFunctions();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreLocale, drawingLocale, coloursLocale, filterLocale) },
    presets: [
      UniverSheetsCorePreset({ container: "grid", ribbonType: "simple" }),
      UniverSheetsDrawingPreset(),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsFilterPreset(),
    ],
  });
  const book = univerAPI.createWorkbook({ name: "Beltwright" });
  registerFunctions(univer, functions);
  roundSpillsForDisplay(univer);

  const workbook = new UniverWorkbook(book, univer.__getInjector().get(IUndoRedoService));
  const blank = book.getActiveSheet();
  const task = {
    workbook,
    signal: new AbortController().signal,
    confirm: async () => false,
    progress: () => undefined,
  };
  const examples = await writeSheet(task, EXAMPLES);
  await writeSheet(task, DRIVE_LIST);
  book.moveSheet(blank, 2);
  await workbook.show({ ...examples, rows: 1, columns: 1 });

  const inBar = (id: string, content: React.ReactNode) =>
    createPortal(<FluentProvider theme={webLightTheme}>{content}</FluentProvider>, element(id));
  createRoot(element("pane")).render(
    <WorkbookContext value={workbook}>
      {inBar("toolbar", <Toolbar workbook={workbook} />)}
      {inBar("message", <CellMessage api={univerAPI} />)}
      <App workbook={workbook} dark={false} />
    </WorkbookContext>,
  );
  // For the browser's console, and for the tests.
  Object.assign(window, { univerAPI, workbook });
}

void start();
