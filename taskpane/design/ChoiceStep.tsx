import { Button } from "@fluentui/react-components";
import { beltOf, designationOf, designTable, remarksOn, type Design, type Evaluation } from "../../src/api/drives";
import { show } from "../../src/api/values";
import { SelectField, type Choices, type Form } from "../widgets/fields";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { tableBlock, writeAtSelection } from "../workbook/write";
import { RANGE_CHOICES } from "./inputSteps";
import type { DriveField } from "./fields";
import { Usage } from "./Usage";

const RANKS: Choices = [
  ["size", "Size"],
  ["width", "Width"],
  ["centre", "Centre"],
  ["speed", "Speed"],
  ["shaftload", "Shaft load"],
];

interface ChoiceProps {
  form: Form<DriveField>;
  designs: Design[];
  chosen?: Evaluation;
  onChoose(found: Design): void;
  work: Work;
}

export function ChoiceStep({ form, designs, chosen, onChoose, work }: ChoiceProps) {
  const { system, quantity, say } = useUnits();
  const insert = (): void =>
    work.run(async (task) => `Written to ${await writeAtSelection(task, tableBlock(designTable(designs, system)))}.`);
  return (
    <>
      <div className="triples">
        <SelectField form={form} name="rank" choices={RANKS} />
        <SelectField form={form} name="range" choices={[["", "Default"], ["all", "All"], ...RANGE_CHOICES]} />
        <SelectField
          form={form}
          name="parts"
          choices={[
            ["stock", "Stock"],
            ["any", "Any"],
          ]}
        />
      </div>
      {designs.length > 0 && (
        <>
          <div role="radiogroup" aria-label="Drives" className="stack">
            {designs.map((found, index) => {
              const { section, geometry, width } = found.drive;
              const remarks = remarksOn(found, say);
              return (
                <label key={index} className={found === chosen ? "card choice chosen" : "card choice"}>
                  <span className="row">
                    <input type="radio" name="drive" checked={found === chosen} onChange={() => onChoose(found)} />
                    <strong className="grow">{designationOf(beltOf(found.drive))}</strong>
                    <small>{section.range.name}</small>
                    <StatusBadge status={found.verdict} />
                  </span>
                  <small className="facts">
                    <span>
                      {geometry.z1} and {geometry.z2} teeth
                    </span>
                    <span>{show(found.outputSpeed)} rpm out</span>
                    <span>{quantity(geometry.centre, "mm")} centres</span>
                    <span>{quantity(found.shaftLoad, "N")} on shafts</span>
                    <span>
                      {geometry.beltTeeth} teeth, {quantity(geometry.length, "mm")}
                    </span>
                    <span>{quantity(width, "mm")} wide</span>
                  </small>
                  <Usage evaluation={found} />
                  {remarks && <small>{remarks}</small>}
                </label>
              );
            })}
          </div>
          <Button disabledFocusable={work.busy} onClick={insert}>
            Insert these drives at the selection
          </Button>
        </>
      )}
    </>
  );
}
