// The page's own controls: opening and saving a list, and the message of the selected cell's error.
import { Button } from "@fluentui/react-components";
import type { FUniver } from "@univerjs/presets";
import { useEffect, useRef, useState } from "react";
import { csvLines } from "../files/csv";
import { requireSize } from "../files/limits";
import { readListFile } from "../files/read";
import { undatedValue } from "../files/values";
import { xlsxBytes } from "../files/xlsx";
import { badInput } from "../src/api/values";
import { download } from "../taskpane/widgets/download";
import { useWork } from "../taskpane/widgets/useWork";
import { readArea } from "../taskpane/workbook/read";
import type { Task } from "../taskpane/workbook/task";
import { writeSheet } from "../taskpane/workbook/write";
import { messageAt } from "./formulas";
import { UniverWorkbook } from "./univerWorkbook";

const MOST_ROWS = 100_000;

async function openList(task: Task, file: File): Promise<string> {
  requireSize(file.size, "The file");
  const { grid, sheet: from, guessedEncoding } = await readListFile(new Uint8Array(await file.arrayBuffer()), "check");
  if (grid.length > MOST_ROWS)
    throw badInput(`This page opens up to ${MOST_ROWS} rows. Use the command line for more.`);
  // A CSV's numbers stay text: only the list as a whole can tell what "2.850" means.
  const values = grid.map((row) => row.map(undatedValue));
  const name =
    file.name
      .replace(/\.[^.]*$/, "")
      .replace(/[\\/?*[\]:']/g, " ")
      .slice(0, 26)
      .trim() || "List";
  const { sheet } = await writeSheet(task, { name, values, widths: new Array<number>(20).fill(15) });
  const caution = guessedEncoding ? " It was read as Windows-1252; if letters look wrong, save it as CSV UTF-8." : "";
  return `Opened ${from ? `the sheet ${from} of ` : ""}${file.name} as the sheet ${sheet}. Check it in the Lists tab.${caution}`;
}

export function Toolbar({ workbook }: { workbook: UniverWorkbook }) {
  const work = useWork();
  const picker = useRef<HTMLInputElement>(null);
  const save = (format: "csv" | "xlsx"): void =>
    work.run(async (task) => {
      const area = workbook.used();
      const grid = await readArea(task, area);
      const content =
        format === "csv"
          ? `\ufeff${csvLines(grid, { delimiter: ",", decimal: "." })}`
          : await xlsxBytes(grid, "Drives");
      download(`${area.sheet}.${format}`, content);
      return `Saved the values of the sheet ${area.sheet}.`;
    });
  return (
    <>
      <div className="bar">
        <span>
          Try Beltwright without Excel. Nothing leaves this computer, and the sheets are gone when you close the page.
        </span>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) work.run((task) => openList(task, file));
            target.value = "";
          }}
        />
        <Button size="small" disabledFocusable={work.busy} onClick={() => picker.current?.click()}>
          Open a list
        </Button>
        {(["csv", "xlsx"] as const).map((format) => (
          <Button key={format} size="small" disabledFocusable={work.busy} onClick={() => save(format)}>
            Save as {format === "csv" ? "CSV" : format}
          </Button>
        ))}
      </div>
      {work.status}
    </>
  );
}

export function CellMessage({ api }: { api: FUniver }) {
  const [message, setMessage] = useState<string>();
  useEffect(() => {
    const look = (): void => {
      const cell = api.getActiveWorkbook()?.getActiveCell();
      const code = cell?.getValue();
      const text = cell && messageAt(cell.getSheetId(), cell.getRow(), cell.getColumn(), code);
      setMessage(text ? `${cell.getA1Notation()} is ${String(code)}  ${text}` : undefined);
    };
    let timer = 0;
    const listener = api.addEvent(api.Event.CommandExecuted, () => {
      clearTimeout(timer);
      timer = window.setTimeout(look, 30);
    });
    return () => listener.dispose();
  }, [api]);
  return (
    <div className={message ? "bar error" : "bar"} role="status">
      {message ?? "Select a cell with an error to read its message here."}
    </div>
  );
}
