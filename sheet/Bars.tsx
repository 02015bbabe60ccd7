// The page's own controls: opening and saving, the two sides on a phone, and the message of the selected cell's error.
import { Button, Tab, TabList } from "@fluentui/react-components";
import { useEffect, useRef, useState, useSyncExternalStore } from "react";
import { useWork, type PaneTask } from "../taskpane/widgets/useWork";
import type { Keeping } from "./keeper";
import { replaceSettings } from "./settings";
import type { Spreadsheet } from "./spreadsheet";

interface Props {
  /** Undefined until it has arrived. */
  spreadsheet?: Spreadsheet;
}

const KEEPING: Record<Keeping, string> = {
  kept: "Your sheets stay in this browser.",
  saving: "Keeping your sheets…",
  elsewhere:
    "This page is open in another tab, so the sheets and drives that you change here are not kept. Save them as xlsx.",
  unreadable:
    "The sheets in this browser are damaged, or from a newer Beltwright. They are left as they are, and changes are not kept until you start again.",
  refused: "The browser does not keep these sheets; its storage may be full or turned off. Save them as xlsx.",
};

const opening = () => import("./open");
const saving = () => import("./save");
const never = () => () => undefined;

const DELETING = { title: "Delete all your work?", no: "Keep my work", yes: "Delete everything" };

async function startAgain(task: PaneTask, { keeper }: Spreadsheet): Promise<undefined> {
  const question =
    "Every sheet and every named drive will be deleted, and the examples put back. That cannot be undone.";
  if (!(await task.confirm(question, DELETING))) return;
  await replaceSettings({});
  await keeper.forget();
  location.reload();
}

export function Toolbar({ spreadsheet }: Props) {
  const work = useWork();
  const picker = useRef<HTMLInputElement>(null);
  const keeping = useSyncExternalStore(
    spreadsheet?.keeper.subscribe ?? never,
    () => spreadsheet?.keeper.state ?? "kept",
  );
  const isKept = keeping === "kept" || keeping === "saving";
  const button = (label: string, onClick: () => void, unfit = false) => (
    <Button size="small" disabledFocusable={work.busy || !spreadsheet || unfit} onClick={onClick}>
      {label}
    </Button>
  );
  const running = (job: (task: PaneTask, spreadsheet: Spreadsheet) => Promise<string | undefined>) => (): void =>
    spreadsheet && work.run((task) => job(task, spreadsheet));
  return (
    <>
      <div className={isKept ? "bar" : "bar error"}>
        <span role={isKept ? undefined : "alert"}>
          {isKept && "Try Beltwright without Excel. "}
          {KEEPING[keeping]}
        </span>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.htm,.html"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file && spreadsheet) work.run(async (task) => (await opening()).openFile(task, spreadsheet, file));
            target.value = "";
          }}
        />
        {button("Open a file", () => picker.current?.click())}
        {button(
          "Save as CSV",
          running(async (...args) => (await saving()).saveCsv(...args)),
        )}
        {button(
          "Save as xlsx",
          running(async (...args) => (await saving()).saveXlsx(...args)),
        )}
        {button("Start again", running(startAgain), keeping === "elsewhere")}
      </div>
      <div className="told">
        {work.status}
        <Button
          size="small"
          appearance="transparent"
          aria-label="Dismiss"
          icon={<span>×</span>}
          onClick={work.dismiss}
        />
      </div>
    </>
  );
}

export function Sides() {
  return (
    <div className="bar">
      <TabList
        size="small"
        defaultSelectedValue="pane"
        onTabSelect={(_, { value }) => (document.body.dataset.side = value as string)}
      >
        <Tab value="pane">Pane</Tab>
        <Tab value="sheet">Spreadsheet</Tab>
      </TabList>
    </div>
  );
}

export function CellMessage({ spreadsheet }: Props) {
  const [message, setMessage] = useState<string>();
  useEffect(() => {
    if (!spreadsheet) return;
    let timer = 0;
    const look = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setMessage(spreadsheet.errorMessage()), 30);
    };
    look();
    const listener = spreadsheet.api.addEvent(spreadsheet.api.Event.CommandExecuted, look);
    return () => listener.dispose();
  }, [spreadsheet]);
  return (
    <div className={message ? "bar error" : "bar"} role="status">
      {message ?? "Select a cell with an error to read its message here."}
    </div>
  );
}
