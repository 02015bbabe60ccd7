// The entry of taskpane.js, inside Excel.
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { excelWorkbook } from "./office/excelWorkbook";
import { saveWhenLeft } from "./office/settings";
import { useOfficeDark } from "./office/theme";

function Pane() {
  return <App workbook={excelWorkbook} dark={useOfficeDark()} />;
}

const root = createRoot(document.getElementById("pane") as HTMLElement);

const explain = (text: string): void =>
  root.render(
    <p style={{ font: "14px 'Segoe UI', sans-serif", margin: 16 }}>
      {text} <a href="index.html">Try Beltwright without Excel.</a>
    </p>,
  );

if (typeof Office === "undefined") explain("Microsoft's office.js could not be loaded. Check the network connection.");
else
  void Office.onReady(({ host }) => {
    if (!host) return explain("This page is Beltwright's task pane, and runs inside Excel.");
    root.render(<Pane />);
    saveWhenLeft();
  });
