import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import type { Vector } from "../../src/api/drawings";
import { verdictOf } from "../../src/api/drives";
import { layoutDocument } from "../../src/api/layoutDocuments";
import { beltText, type Position } from "../../src/api/layouts";
import { DocumentActions } from "../document/DocumentActions";
import { useForm, useRows } from "../settings/useForm";
import { useCards } from "../widgets/cards";
import { Export } from "../widgets/Export";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { readArea } from "../workbook/read";
import type { Task } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { LAYOUT_FORM, nameOf, PULLEY_ROWS, type PulleyInputs } from "./fields";
import { layoutIn } from "./fromSheet";
import { LayoutDrawing } from "./LayoutDrawing";
import { LayoutResults } from "./LayoutResults";
import { inputsOf, modelOf, tensionerIn } from "./model";
import { withOtherBelt } from "./opening";
import { PulleyTable } from "./PulleyTable";
import { BeltFields, TensionerFields } from "./Settings";
import { positionsFor, StockBelts, TensionerLine } from "./StockBelts";
import { Verdict } from "./Verdict";
import "./layout.css";

export function LayoutView() {
  const { system, say, figure } = useUnits();
  const { catalogue } = useCards();
  const kept = useForm(LAYOUT_FORM);
  const { values } = kept;
  const [rows, setRows] = useRows(PULLEY_ROWS);
  const model = useMemo(() => modelOf(values, rows, system, catalogue), [values, rows, system, catalogue]);
  const { scene, pulleys, settings, layout, loads } = model;
  /** Counts the user's edits, after which what was last read or written is no longer news. */
  const [edits, setEdits] = useState(0);
  const work = useWork(edits);
  const [wanted, setSelected] = useState(0);
  const [snapping, setSnapping] = useState(true);
  /** The last move to a stock belt, which is explained for as long as the rows stay so. */
  const [snapped, setSnapped] = useState<{ rows: string; text: string }>();
  const selected = Math.max(0, Math.min(wanted, rows.length - 1));
  const [open, tensioner] = [values.open === "yes", tensionerIn(values, rows)];
  const form = { ...kept, errors: model.errors };

  const movedTo = (index: number, { x, y }: Vector): PulleyInputs[] =>
    rows.map((row, place) => (place === index ? { ...row, ...inputsOf({ x, y }, system) } : row));
  function move(index: number, to: Vector): void {
    // The tensioner follows the hand, and not the belt, while it is being moved.
    if (index === tensioner && values.belt) kept.set("belt", "");
    setRows(movedTo(index, to));
    setEdits(edits + 1);
  }
  function suit(index: number, position: Position): void {
    if (layout?.movable) return kept.set("belt", position.designation);
    const [next, name] = [movedTo(index, position), layout?.pulleys[index]?.name];
    const text = `${name} moved ${figure(Math.abs(position.moved), "mm")} to suit ${position.designation}.`;
    setRows(next);
    setSnapped({ rows: JSON.stringify(next), text });
  }
  function snap(index: number): void {
    const [nearest] = layout && !layout.belt ? positionsFor(layout, index, 1) : [];
    if (nearest) suit(index, nearest);
  }
  /** A tensioner that is renamed stays the tensioner. */
  function edit(next: PulleyInputs[]): void {
    const renamed = next.length === rows.length && !next.some((row) => row === rows[tensioner]) && next[tensioner];
    if (renamed) kept.set("move", nameOf(renamed, tensioner));
    setRows(next);
  }
  /** The middle of the span that leaves a pulley. */
  function placeAfter(index: number): Partial<PulleyInputs> {
    const span = layout?.path.spans[index];
    const middle = (axis: "x" | "y"): number => (span ? Math.round((span.from[axis] + span.to[axis]) / 2) : 0);
    return inputsOf({ x: middle("x"), y: middle("y") }, system);
  }
  function changeBelt(): void {
    const next = withOtherBelt({ form: values, rows }, layout, system);
    kept.update(next.form);
    setRows(next.rows);
  }
  async function readSheet(task: Task): Promise<string> {
    const area = await task.workbook.selectedList();
    const found = layoutIn(await readArea(task, area), system, catalogue);
    kept.update(found.form);
    setRows(found.rows);
    return `Read ${found.rows.length} pulleys from ${addressOf(area)}.`;
  }

  return (
    <>
      <div className="beside layout" onChange={() => setEdits(edits + 1)}>
        <section className="sketch">
          <Verdict model={model}>
            {scene && (
              <LayoutDrawing
                scene={scene}
                verdicts={loads?.stations.map(({ findings }) => verdictOf(findings))}
                selected={selected}
                onSelect={setSelected}
                onMove={move}
                onSnap={snap}
                onDrop={(index) => snapping && snap(index)}
              />
            )}
          </Verdict>
          {layout && <TensionerLine layout={layout} />}
          {snapped?.rows === JSON.stringify(rows) && <small>{snapped.text}</small>}
          {layout && !open && <StockBelts layout={layout} selected={selected} onChoose={(it) => suit(selected, it)} />}
          {!open && (
            <Checkbox
              label="Snap to a stock belt after a drag"
              checked={snapping}
              onChange={(_, { checked }) => setSnapping(checked === true)}
            />
          )}
          <small>
            Drag a pulley, or focus it and use the arrow keys. Shift takes larger steps{open ? "" : ", and Enter snaps"}
            .
          </small>
        </section>
        <div className="stack fields">
          <BeltFields form={form} onOtherBelt={changeBelt} />
          <PulleyTable
            pulleys={rows}
            open={open}
            selected={selected}
            onSelect={setSelected}
            onChange={edit}
            placeAfter={placeAfter}
          />
          <div className="row">
            <Button size="small" disabledFocusable={work.busy} onClick={() => work.run(readSheet)}>
              Read the selection
            </Button>
          </div>
          <TensionerFields form={form} rows={rows} layout={layout} />
        </div>
      </div>
      {pulleys && settings && layout && loads && (
        <>
          <DocumentActions
            make={(titleBlock) => layoutDocument({ pulleys, settings, layout, loads }, titleBlock, system)}
            work={work}
          />
          <LayoutResults layout={layout} loads={loads} />
        </>
      )}
      {layout && scene && (
        <Export scene={scene} title={`${beltText(layout, say) ?? layout.choice.profile.name} layout`} />
      )}
      {work.status}
    </>
  );
}
