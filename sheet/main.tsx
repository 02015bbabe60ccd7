// The entry of the try-it page: the pane at once, and an embedded spreadsheet beside it when that has arrived.
import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { createRoot } from "react-dom/client";
import { App } from "../taskpane/App";
import { WorkbookContext } from "../taskpane/widgets/useWork";
import { WorkbookError } from "../taskpane/workbook/workbook";
import { CellMessage, Sides, Toolbar } from "./Bars";
import { lateWorkbook } from "./lateWorkbook";
import { loadFunctions } from "./runtime";
import { onReplaced, timesReplaced } from "./settings";
import type { Spreadsheet } from "./spreadsheet";
import "./page.css";

const NOT_LOADED = "The spreadsheet could not be loaded. Check the connection, and reload the page.";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const darkness = window.matchMedia("(prefers-color-scheme: dark)");
function onDarkness(changed: () => void): () => void {
  darkness.addEventListener("change", changed);
  return () => darkness.removeEventListener("change", changed);
}

async function loadSpreadsheet(): Promise<Spreadsheet> {
  try {
    const [{ openSpreadsheet }, functions] = await Promise.all([import("./spreadsheet"), loadFunctions()]);
    const spreadsheet = await openSpreadsheet(element("grid"), functions);
    element("loading").remove();
    // For the browser's console, and for the tests.
    Object.assign(window, { univerAPI: spreadsheet.api, workbook: spreadsheet.workbook });
    return spreadsheet;
  } catch (error) {
    console.error(error);
    element("loading").textContent = NOT_LOADED;
    throw new WorkbookError(NOT_LOADED);
  }
}

const arriving = loadSpreadsheet();
const workbook = lateWorkbook(arriving.then((spreadsheet) => spreadsheet.workbook));

function Page() {
  const dark = useSyncExternalStore(onDarkness, () => darkness.matches);
  const project = useSyncExternalStore(onReplaced, timesReplaced);
  const [spreadsheet, setSpreadsheet] = useState<Spreadsheet>();
  useEffect(() => void arriving.then(setSpreadsheet, () => undefined), []);

  const inBar = (id: string, content: ReactNode) =>
    createPortal(<FluentProvider theme={dark ? webDarkTheme : webLightTheme}>{content}</FluentProvider>, element(id));
  return (
    <WorkbookContext value={workbook}>
      {inBar("sides", <Sides />)}
      {inBar("toolbar", <Toolbar spreadsheet={spreadsheet} />)}
      {inBar("message", <CellMessage spreadsheet={spreadsheet} />)}
      <App key={project} workbook={workbook} dark={dark} />
    </WorkbookContext>
  );
}

createRoot(element("pane")).render(<Page />);
