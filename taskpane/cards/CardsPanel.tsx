// Inserts a card's template, proofreads the selected cards, and puts them to use.
import { Button, Link } from "@fluentui/react-components";
import { CARD_TEMPLATE, type Place, type Proof } from "../../src/api/cards";
import { useForm } from "../settings/useForm";
import { Notice } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import type { Task } from "../workbook/task";
import { addressOf, cellAt, type Area } from "../workbook/workbook";
import { writeSheet } from "../workbook/write";
import { voiceOf } from "../../src/api/values";
import { useReading } from "./CardsProvider";
import { CARDS_FORM, NO_PLACE, placeOf } from "./place";
import { templateSheet, withTemplate } from "./template";

const MOST_SLIPS_SHOWN = 8;

async function insertTemplate(task: Task): Promise<string> {
  const { sheet } = await writeSheet(task, templateSheet());
  return `The template is on the sheet ${sheet}. Fill it in, select one of its cells, and proofread it.`;
}

function Findings({ area, proof, show }: { area: Area; proof: Proof; show(place: Place): void }) {
  const say = voiceOf(useUnits().system);
  const { cards, catalogue } = proof;
  const slips = [...proof.slips].sort((a, b) => Number(a.doubt) - Number(b.doubt));
  if (cards.length + slips.length === 0) return <Notice intent="error">{addressOf(area)} holds no card.</Notice>;
  return (
    <>
      {catalogue && (
        <Notice intent="success">
          In use, from {addressOf(area)}:
          {cards.map(({ name, source, speeds, pulleys, narrowest, widest }) => (
            <div key={name}>
              <strong>{name}</strong>, {speeds} speeds by {pulleys} pulleys, {say.number(narrowest, "mm")} to{" "}
              {say.mm(widest)} wide. {source ?? "No source is given"}
            </div>
          ))}
        </Notice>
      )}
      {slips.slice(0, MOST_SLIPS_SHOWN).map((slip) => (
        <Notice key={slip.message} intent={slip.doubt ? "warning" : "error"}>
          {slip.message} {slip.doubt && "It is used as it stands. "}
          <Link inline onClick={() => show(slip)}>
            Show the cell
          </Link>
        </Notice>
      ))}
      {slips.length > MOST_SLIPS_SHOWN && <small>And {slips.length - MOST_SLIPS_SHOWN} more.</small>}
    </>
  );
}

export function CardsPanel() {
  const work = useWork();
  const { values, update } = useForm(CARDS_FORM);
  const reading = useReading();

  const takeSelection = async ({ workbook }: Task): Promise<undefined> =>
    void update(placeOf(await withTemplate(workbook, await workbook.selectedList())));
  const show = ({ sheet, row, column }: Area, place: Place): void =>
    work.run(
      async ({ workbook }) =>
        void (await workbook.show(cellAt({ sheet, row: row + place.row, column: column + place.column }))),
    );

  return (
    <div className="stack">
      <p>
        Copy a supplier's rating table into cells as a card, and its belts are designed, checked and reported beside the
        built-in ones. Cards may be stacked one below another.
      </p>
      <div className="row">
        <Button appearance="primary" disabled={work.busy} onClick={() => work.run(takeSelection)}>
          Proofread and use the selection
        </Button>
        <Button disabled={work.busy} onClick={() => work.run(insertTemplate)}>
          Insert a card template
        </Button>
        {values.sheet && <Button onClick={() => update(NO_PLACE)}>Stop using the cards</Button>}
      </div>
      {reading?.failure && <Notice intent="error">{reading.failure} Select the cards again.</Notice>}
      {reading?.proof && (
        <Findings area={reading.area} proof={reading.proof} show={(place) => show(reading.area, place)} />
      )}
      <details>
        <summary>What a card holds</summary>
        <dl className="stack">
          {CARD_TEMPLATE.map(({ label, hint }) => (
            <div key={label}>
              <dt>
                <strong>{label}</strong>
              </dt>
              <dd>{hint}</dd>
            </div>
          ))}
        </dl>
      </details>
      {work.status}
    </div>
  );
}
