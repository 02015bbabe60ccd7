import { Button, Input, Select } from "@fluentui/react-components";
import { MOST_PULLEYS, type Layout } from "../../src/api/layouts";
import { shownText, unitOfField } from "../settings/forms";
import { optionsOf } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import { withoutPulley, withPulley, withPulleyAfter, withPulleyEarlier } from "./edits";
import { isClamp, nameOf, PULLEY_ROWS, type PulleyField, type PulleyInputs } from "./fields";
import type { KeptLayout } from "./useLayout";

/** In two lines of four, so that a narrow pane shows them all. */
const CAPTIONS: [PulleyField, string][] = [
  ["name", "Name"],
  ["x", "x"],
  ["y", "y"],
  ["side", "Side"],
  ["teeth", "Teeth"],
  ["diameter", "Flat Ø"],
  ["rpm", "Driver"],
  ["power", "Takes"],
];
const CLAMP_CAPTIONS: typeof CAPTIONS = [["name", "Clamp"], ...CAPTIONS.slice(1, 3)];

interface PulleyFieldsProps {
  pulley: PulleyInputs;
  index: number;
  captions: typeof CAPTIONS;
  /** What the side that is not the back is called. */
  inside: string;
  set(field: PulleyField, text: string): void;
}

function PulleyFields({ pulley, index, captions, inside, set }: PulleyFieldsProps) {
  const { system } = useUnits();
  return captions.map(([field, caption]) => {
    const [unit] = unitOfField(PULLEY_ROWS, system, field);
    const shared = {
      size: "small",
      "aria-label": `${field} of pulley ${index + 1}`,
      value: shownText(pulley[field], unit),
      onChange: (_: unknown, { value }: { value: string }) => set(field, value),
    } as const;
    const sides = [
      ["inside", inside],
      ["back", "back"],
    ] as const;
    return (
      <div key={field} className={field === "name" && captions === CLAMP_CAPTIONS ? "clamp" : undefined}>
        <small aria-hidden>{unit ? `${caption}, ${unit}` : caption}</small>
        {field === "side" ? (
          <Select {...shared}>{optionsOf(sides)}</Select>
        ) : (
          <Input {...shared} aria-description={unit || undefined} autoComplete="off" />
        )}
      </div>
    );
  });
}

interface PulleyTableProps {
  kept: KeptLayout;
  layout?: Layout;
  selected: number;
  onSelect(index: number): void;
}

/** The pulleys in the belt's order of travel, to edit. The buttons act on the selected one. */
export function PulleyTable({ kept: { inputs, edit }, layout, selected, onSelect }: PulleyTableProps) {
  const { system } = useUnits();
  const { rows } = inputs;
  const open = inputs.form.open === "yes";
  const clampAt = (index: number): boolean => isClamp(open, rows, index);
  const name = rows.map(nameOf)[selected];

  function add(): void {
    const after = open ? Math.min(selected, rows.length - 2) : selected;
    edit((now) => withPulleyAfter(now, after, layout, system), { label: "the new pulley" });
    onSelect(after + 1);
  }
  function moveUp(): void {
    edit((now) => withPulleyEarlier(now, selected), { label: `the new place of ${name} in the order` });
    onSelect(selected - 1);
  }
  function remove(): void {
    edit((now) => withoutPulley(now, selected), { label: `the removal of ${name}` });
    onSelect(Math.max(0, selected - 1));
  }

  return (
    <section>
      <h2>Pulleys, in the belt&apos;s order of travel</h2>
      <ol className="pulleys">
        {rows.map((pulley, index) => (
          <li
            key={pulley.id}
            className={index === selected ? "chosen" : undefined}
            onFocus={() => onSelect(index)}
            onChange={() => onSelect(index)}
          >
            <PulleyFields
              pulley={pulley}
              index={index}
              captions={clampAt(index) ? CLAMP_CAPTIONS : CAPTIONS}
              inside={open ? "teeth" : "inside"}
              set={(field, text) =>
                edit((now) => withPulley(now, index, { [field]: text }), {
                  label: `the change to ${nameOf(pulley, index)}`,
                  run: `${field} of ${pulley.id}`,
                })
              }
            />
          </li>
        ))}
      </ol>
      <div className="row">
        <Button size="small" disabledFocusable={rows.length >= MOST_PULLEYS} onClick={add}>
          Add after
        </Button>
        <Button
          size="small"
          disabledFocusable={selected === 0 || clampAt(selected) || clampAt(selected - 1)}
          onClick={moveUp}
        >
          Move up
        </Button>
        <Button size="small" disabledFocusable={rows.length <= (open ? 3 : 2) || clampAt(selected)} onClick={remove}>
          Remove
        </Button>
      </div>
      <small>
        Give teeth, or the diameter of a flat idler.{" "}
        {open
          ? "A clamp is the point where the belt leaves it."
          : "Only the driver has a speed, and a power stands where it is taken off."}
      </small>
    </section>
  );
}
