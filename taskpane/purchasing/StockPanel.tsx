// Puts the selected price list to use, and says what was made of it.
import { Button } from "@fluentui/react-components";
import { stockSummary, unreadNotes } from "../../src/api/stock";
import { NO_PLACE, placeOf } from "../cards/place";
import { useForm } from "../settings/useForm";
import { Notice } from "../widgets/Notice";
import { useWork } from "../widgets/useWork";
import type { Task } from "../workbook/task";
import { STOCK_FORM, useStock } from "./StockProvider";

export function StockPanel() {
  const work = useWork();
  const { values, update } = useForm(STOCK_FORM);
  const { list, address, failure } = useStock();
  const unread = list ? unreadNotes(list) : [];
  const takeSelection = async ({ workbook }: Task): Promise<undefined> =>
    void update(placeOf(await workbook.selectedList()), "the choice of a price list");

  return (
    <div className="stack">
      <p>
        Select a stores or price list with headings such as Part, Price and On hand. Designs then use only its parts,
        and the cheapest sound drive comes first.
      </p>
      <div className="row">
        <Button
          appearance={list ? "secondary" : "primary"}
          disabled={work.busy}
          onClick={() => work.run(takeSelection)}
        >
          Use the selected price list
        </Button>
        {values.sheet && (
          <Button onClick={() => update(NO_PLACE, "the end of the price list's use")}>Stop using the price list</Button>
        )}
      </div>
      {failure && <Notice intent="error">{failure}</Notice>}
      {list && (
        <Notice intent="success">
          In use, from {address}. {stockSummary(list)}
        </Notice>
      )}
      {unread.length > 0 && (
        <Notice intent="warning">
          {unread.map((note) => (
            <div key={note}>{note}</div>
          ))}
        </Notice>
      )}
      {work.status}
    </div>
  );
}
