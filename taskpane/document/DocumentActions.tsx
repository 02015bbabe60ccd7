import { Button, Checkbox } from "@fluentui/react-components";
import { useState } from "react";
import type { CalculationDocument, TitleBlock } from "../../src/api/documents";
import { useTitleBlock } from "../settings/titleBlock";
import { useCards } from "../widgets/cards";
import { download, fileName } from "../widgets/download";
import { pictureOf } from "../widgets/picture";
import type { Work } from "../widgets/useWork";
import { writeSheet } from "../workbook/write";
import { documentSheet, PICTURE_ROOM } from "./documentSheet";
import { fittedPage, printPage } from "./print";
import { TitleFields } from "./TitleFields";

interface DocumentProps {
  /** Makes the document, when it is asked for. */
  make(titleBlock: TitleBlock): CalculationDocument;
  work: Work;
}

/** The ways to hand a document over: on a sheet, on paper or as a file. */
export function DocumentActions({ make, work }: DocumentProps) {
  const [valuesOnly, setValuesOnly] = useState(false);
  const titleBlock = useTitleBlock();
  const { ratings } = useCards();

  const write = (): void =>
    work.run(async (task) => {
      const it = make(titleBlock);
      const picture = it.drawing && (await pictureOf(it.drawing.svg, PICTURE_ROOM, it.drawing.caption));
      const name = titleBlock.drive || it.heading;
      const { sheet } = await writeSheet(task, documentSheet(it, { name, valuesOnly, picture, ratings }));
      return `Written to the new sheet ${sheet}.`;
    });
  const print = (): void => work.run(() => printPage(make(titleBlock)).then(() => undefined));
  const save = (): void =>
    work.run(async () => {
      download(fileName(titleBlock.drive, "html"), await fittedPage(make(titleBlock)));
      return undefined;
    });

  return (
    <section>
      <h2>Calculation sheet</h2>
      <TitleFields />
      <div className="row">
        <Button appearance="primary" disabledFocusable={work.busy} onClick={write}>
          Write to sheet
        </Button>
        <Checkbox
          label="Values only"
          checked={valuesOnly}
          onChange={(_, { checked }) => setValuesOnly(checked === true)}
        />
      </div>
      <div className="row">
        <Button disabledFocusable={work.busy} onClick={print}>
          Print
        </Button>
        <Button disabledFocusable={work.busy} onClick={save}>
          Save as a page
        </Button>
      </div>
      <small>If your Excel does not let a pane print or download, write the sheet and print that.</small>
    </section>
  );
}
