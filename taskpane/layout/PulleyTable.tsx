import { Button, Input, Select } from "@fluentui/react-components";
import { MOST_PULLEYS } from "../../src/api/layouts";
import { shownText, unitOfField } from "../settings/forms";
import { optionsOf } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import { BLANK_PULLEY, PULLEY_ROWS, type PulleyInputs } from "./fields";
import { headingOf, PULLEY_FIELDS } from "./model";

interface PulleyTableProps {
  pulleys: PulleyInputs[];
  selected: number;
  onSelect(index: number): void;
  onChange(pulleys: PulleyInputs[]): void;
  /** Where a new pulley goes. */
  newPlace(): Partial<PulleyInputs>;
}

/** The pulleys in the belt's order of travel, to edit. The buttons act on the selected row. */
export function PulleyTable({ pulleys, selected, onSelect, onChange, newPlace }: PulleyTableProps) {
  const { system } = useUnits();
  const set = (index: number, field: string, text: string): void =>
    onChange(pulleys.map((pulley, place) => (place === index ? { ...pulley, [field]: text } : pulley)));

  function rearrange(select: number, edit: (rows: PulleyInputs[]) => unknown): void {
    const rows = [...pulleys];
    edit(rows);
    onChange(rows);
    onSelect(select);
  }
  function add(): void {
    let number = pulleys.length + 1;
    while (pulleys.some(({ name }) => name === `P${number}`)) number++;
    rearrange(selected + 1, (rows) =>
      rows.splice(selected + 1, 0, { ...BLANK_PULLEY, name: `P${number}`, teeth: "30", ...newPlace() }),
    );
  }

  return (
    <section>
      <h2>Pulleys, in the belt&apos;s order of travel</h2>
      <div className="scroller">
        <table className="editor">
          <thead>
            <tr>
              {PULLEY_FIELDS.map((field) => (
                <th key={field} scope="col">
                  {headingOf(field, system).replace("diameter", "flat Ø")}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {pulleys.map((pulley, index) => (
              <tr key={index} className={index === selected ? "chosen" : undefined} onFocus={() => onSelect(index)}>
                {PULLEY_FIELDS.map((field) => {
                  const shared = {
                    size: "small",
                    "aria-label": `${field} of pulley ${index + 1}`,
                    value: shownText(pulley[field], unitOfField(PULLEY_ROWS, system, field)[0]),
                  } as const;
                  return (
                    <td key={field} className={field}>
                      {field === "side" ? (
                        <Select {...shared} onChange={(_, { value }) => set(index, field, value)}>
                          {optionsOf([
                            ["inside", "inside"],
                            ["back", "back"],
                          ])}
                        </Select>
                      ) : (
                        <Input {...shared} onChange={(_, { value }) => set(index, field, value)} />
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="row">
        <Button size="small" disabledFocusable={pulleys.length >= MOST_PULLEYS} onClick={add}>
          Add after
        </Button>
        <Button
          size="small"
          disabledFocusable={selected === 0}
          onClick={() => rearrange(selected - 1, (rows) => rows.splice(selected - 1, 0, ...rows.splice(selected, 1)))}
        >
          Move up
        </Button>
        <Button
          size="small"
          disabledFocusable={pulleys.length <= 2}
          onClick={() => rearrange(Math.max(0, selected - 1), (rows) => rows.splice(selected, 1))}
        >
          Remove
        </Button>
      </div>
      <small>
        Give teeth, or the diameter of a flat idler. Further right are the side, the driver&apos;s rpm, and the power
        that a pulley takes off.
      </small>
    </section>
  );
}
