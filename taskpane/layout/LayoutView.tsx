import { Button, Checkbox, Link } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import type { Vector } from "../../src/api/drawings";
import { verdictOf } from "../../src/api/drives";
import { layoutDocument } from "../../src/api/layoutDocuments";
import { beltText, type Position } from "../../src/api/layouts";
import { DocumentActions } from "../document/DocumentActions";
import { useForm } from "../settings/useForm";
import { useCards } from "../widgets/cards";
import { Export } from "../widgets/Export";
import { withoutCode } from "../widgets/names";
import { useUnits } from "../widgets/units";
import { useWork, type PaneTask } from "../widgets/useWork";
import { readArea } from "../workbook/read";
import { Cancelled } from "../workbook/task";
import { addressOf } from "../workbook/workbook";
import { exampleOf, isExample, withOtherBelt, withPulleyAt } from "./edits";
import { LAYOUT_FORM, nameOf } from "./fields";
import { layoutIn } from "./fromSheet";
import { LayoutDrawing } from "./LayoutDrawing";
import { LayoutResults } from "./LayoutResults";
import { modelOf } from "./model";
import { PulleyTable } from "./PulleyTable";
import { BeltFields, TensionerFields } from "./Settings";
import { positionsFor, StockBelts, TensionerLine } from "./StockBelts";
import { useLayout } from "./useLayout";
import { Verdict } from "./Verdict";
import "./layout.css";

const REPLACING = { title: "Replace the layout?", no: "Keep it", yes: "Replace" };

export function LayoutView() {
  const { system, say, figure } = useUnits();
  const { catalogue } = useCards();
  const kept = useLayout();
  const { inputs, edit } = kept;
  const { form: values, rows } = inputs;
  const model = useMemo(() => modelOf(values, rows, system, catalogue), [values, rows, system, catalogue]);
  const { scene, pulleys, settings, layout, loads } = model;
  const form = { ...useForm(LAYOUT_FORM), errors: model.errors };
  /** What was last written is about these inputs, and so is not shown beside others. */
  const subject = JSON.stringify(inputs);
  const work = useWork(subject);
  const [wanted, setSelected] = useState(0);
  const [snapping, setSnapping] = useState(true);
  /** The last move to a stock belt, which is explained for as long as the inputs stay so. */
  const [snapped, setSnapped] = useState<{ subject: string; text: string }>();
  const selected = Math.max(0, Math.min(wanted, rows.length - 1));
  const open = values.open === "yes";
  const names = rows.map(nameOf);

  /** A drag, and the snap that ends it, are undone together. */
  const moving = (index: number) => ({ label: `the move of ${names[index]}`, run: `move ${rows[index]?.id}` });
  const move = (index: number, to: Vector): void => edit((now) => withPulleyAt(now, index, to, system), moving(index));
  function suit(index: number, position: Position): void {
    if (layout?.movable)
      return edit((now) => ({ ...now, form: { ...now.form, belt: position.designation } }), moving(index));
    move(index, position);
    setSnapped({
      subject: JSON.stringify(withPulleyAt(inputs, index, position, system)),
      text: `${names[index]} moved ${figure(Math.abs(position.moved), "mm")} to suit ${withoutCode(position.designation)}.`,
    });
  }
  function snap(index: number): void {
    const [nearest] = layout && !layout.belt ? positionsFor(layout, index, 1) : [];
    if (nearest) suit(index, nearest);
  }
  const changeBelt = (): void => edit((now) => withOtherBelt(now, layout, system), { label: "the change of belt" });
  const showExample = (ofOpen: boolean) => () => edit(() => exampleOf(ofOpen, system), { label: "the example" });

  async function readSheet(task: PaneTask) {
    const area = await task.workbook.selectedList();
    const found = layoutIn(await readArea(task, area), inputs, system, catalogue);
    const what = `${found.rows.length} pulleys from ${addressOf(area)}`;
    if (!isExample(inputs, system) && !(await task.confirm(`The ${what} take the place of this layout.`, REPLACING)))
      throw new Cancelled("The layout was kept.");
    edit(() => found, { label: "the layout that was read" });
    return { success: `Read ${what}.`, about: JSON.stringify(found) };
  }

  return (
    <>
      <div className="beside layout">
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
          {snapped?.subject === subject && <small>{snapped.text}</small>}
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
          <BeltFields form={form} onOtherBelt={changeBelt}>
            <small>
              Examples:{" "}
              <Link inline onClick={showExample(false)}>
                a pump and a fan
              </Link>
              , or{" "}
              <Link inline onClick={showExample(true)}>
                a CoreXY printer
              </Link>
              . Undo brings yours back.
            </small>
          </BeltFields>
          <PulleyTable kept={kept} layout={layout} selected={selected} onSelect={setSelected} />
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
