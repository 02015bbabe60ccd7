import { Button, Checkbox } from "@fluentui/react-components";
import { useDeferredValue, useMemo, useState } from "react";
import type { Vector } from "../../src/api/drawings";
import { beltsInReach, readPulleys, stockPositions, type Layout } from "../../src/api/layouts";
import { show } from "../../src/api/values";
import { useForm, useRows } from "../settings/useForm";
import { Export } from "../widgets/Export";
import { TextField } from "../widgets/fields";
import { Notice } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { writeSheet } from "../workbook/write";
import { BLANK_PULLEY, LAYOUT_FORM, PULLEY_ROWS, type PulleyInputs } from "./fields";
import { LayoutDrawing } from "./LayoutDrawing";
import { LayoutResults } from "./LayoutResults";
import { inputsOf, layoutSheet, modelOf, settingsIn } from "./model";
import { PulleyTable } from "./PulleyTable";

const BELTS_OFFERED = 4;
/** A path this near to a belt's length, in mm, is on that belt. */
const ON_BELT = 0.01;

function BeltLength({ layout }: { layout: Layout }) {
  const { quantity } = useUnits();
  const { length } = layout.path;
  const belt = beltsInReach(layout).find(({ offset }) => Math.abs(offset) < ON_BELT);
  return (
    <p role="status">
      <strong>{quantity(length, "mm")}</strong>, {show(length / layout.choice.profile.pitch)} teeth:{" "}
      {belt ? `${belt.designation} (${belt.availability})` : "no stock length"}
    </p>
  );
}

export function LayoutView() {
  const work = useWork();
  const units = useUnits().system;
  const kept = useForm(LAYOUT_FORM);
  const { values } = kept;
  const [pulleys, setPulleys] = useRows(PULLEY_ROWS);
  const { errors, options, scene, layout, loads, problem } = useMemo(
    () => modelOf(values, pulleys, units),
    [values, pulleys, units],
  );
  const [wanted, setSelected] = useState(0);
  const [snapping, setSnapping] = useState(true);
  const selected = Math.max(0, Math.min(wanted, pulleys.length - 1));
  const settled = useDeferredValue(layout);
  const offers = useMemo(
    () => (settled?.pulleys[selected] ? stockPositions(settled, selected, BELTS_OFFERED) : []),
    [settled, selected],
  );

  const form = { ...kept, errors };
  const move = (index: number, { x, y }: Vector): void =>
    setPulleys(
      pulleys.map((pulley, place) => (place === index ? { ...pulley, ...inputsOf({ x, y }, units) } : pulley)),
    );
  const snap = (index: number): void => {
    const [nearest] = layout ? stockPositions(layout, index, 1) : [];
    if (nearest) move(index, nearest);
  };
  /** Just outside the middle of the span that leaves the selected pulley. */
  const newPlace = (): Partial<PulleyInputs> => {
    const span = layout?.path.spans[selected];
    return span
      ? inputsOf({ x: Math.round((span.from.x + span.to.x) / 2), y: Math.round((span.from.y + span.to.y) / 2) }, units)
      : {};
  };

  async function readSheet(task: Task): Promise<string> {
    const area = await task.workbook.selectedList();
    const grid = await readArea(task, area);
    const rows = readPulleys(grid).map((pulley) => ({ ...BLANK_PULLEY, ...inputsOf(pulley, units) }));
    kept.update(settingsIn(grid, units));
    setPulleys(rows);
    return `Read ${rows.length} pulleys from ${addressOf(area)}.`;
  }
  const write = (found: Layout): void =>
    work.run(
      async (task) =>
        `Written to the new sheet ${(await writeSheet(task, layoutSheet(found, values.profile, options))).sheet}.`,
    );

  return (
    <>
      <div className="beside">
        <section>
          {scene && (
            <div className="card">
              <LayoutDrawing
                scene={scene}
                selected={selected}
                onSelect={setSelected}
                onMove={move}
                onSnap={snap}
                onDrop={(index) => snapping && snap(index)}
              />
            </div>
          )}
          {layout && <BeltLength layout={layout} />}
          {problem && <Notice intent="error">{problem}</Notice>}
          {layout && (
            <div className="row" role="group" aria-label="Stock belts">
              <small className="line">
                {offers.length > 0 ? "Move" : "No stock belt is in reach of"} {layout.pulleys[selected]?.name}
                {offers.length > 0 && " to suit"}
              </small>
              {[...offers]
                .sort((a, b) => a.length - b.length)
                .map((offer) => (
                  <Button key={offer.length} size="small" onClick={() => move(selected, offer)}>
                    {offer.designation}
                  </Button>
                ))}
            </div>
          )}
          <Checkbox
            label="Snap to a stock belt after a drag"
            checked={snapping}
            onChange={(_, { checked }) => setSnapping(checked === true)}
          />
          <small>Drag a pulley, or focus it and use the arrow keys. Shift takes larger steps, and Enter snaps.</small>
        </section>
        <PulleyTable
          pulleys={pulleys}
          selected={selected}
          onSelect={setSelected}
          onChange={setPulleys}
          newPlace={newPlace}
        />
      </div>
      <div className="pairs">
        <TextField form={form} name="profile" />
        <TextField form={form} name="width" placeholder="Optional" />
        <TextField form={form} name="service" placeholder="Or a machine" />
        <TextField form={form} name="startTorque" placeholder="Optional" />
      </div>
      <div className="row">
        <Button appearance="primary" disabledFocusable={work.busy || !loads} onClick={() => layout && write(layout)}>
          Write to sheet
        </Button>
        <Button disabledFocusable={work.busy} onClick={() => work.run(readSheet)}>
          Read the selection
        </Button>
      </div>
      {layout && loads && <LayoutResults layout={layout} loads={loads} />}
      {layout && scene && <Export scene={scene} title={`${layout.choice.profile.name} layout`} />}
      {work.status}
    </>
  );
}
