import { Button, Input, Select } from "@fluentui/react-components";
import { MOST_PULLEYS } from "../../src/api/layouts";
import { shownText, unitOfField } from "../settings/forms";
import { optionsOf } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import { BLANK_PULLEY, PULLEY_ROWS, type PulleyInputs } from "./fields";

/** In two lines of four, so that a narrow pane shows them all. */
const CAPTIONS: [keyof PulleyInputs, string][] = [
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
  set(field: keyof PulleyInputs, text: string): void;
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
  pulleys: PulleyInputs[];
  /** Whether the first and last rows are clamps. */
  open: boolean;
  selected: number;
  onSelect(index: number): void;
  onChange(pulleys: PulleyInputs[]): void;
  /** Where a pulley goes that is added after another. */
  placeAfter(index: number): Partial<PulleyInputs>;
}

/** The pulleys in the belt's order of travel, to edit. The buttons act on the selected one. */
export function PulleyTable({ pulleys, open, selected, onSelect, onChange, placeAfter }: PulleyTableProps) {
  const isClamp = (index: number): boolean => open && (index === 0 || index === pulleys.length - 1);

  function rearrange(select: number, edit: (rows: PulleyInputs[]) => unknown): void {
    const rows = [...pulleys];
    edit(rows);
    onChange(rows);
    onSelect(select);
  }
  function add(): void {
    let number = pulleys.length + 1;
    while (pulleys.some(({ name }) => name === `P${number}`)) number++;
    const after = open ? Math.min(selected, pulleys.length - 2) : selected;
    rearrange(after + 1, (rows) =>
      rows.splice(after + 1, 0, { ...BLANK_PULLEY, name: `P${number}`, teeth: "30", ...placeAfter(after) }),
    );
  }

  return (
    <section>
      <h2>Pulleys, in the belt&apos;s order of travel</h2>
      <ol className="pulleys">
        {pulleys.map((pulley, index) => (
          <li key={index} className={index === selected ? "chosen" : undefined} onFocus={() => onSelect(index)}>
            <PulleyFields
              pulley={pulley}
              index={index}
              captions={isClamp(index) ? CLAMP_CAPTIONS : CAPTIONS}
              inside={open ? "teeth" : "inside"}
              set={(field, text) => rearrange(index, (rows) => rows.splice(index, 1, { ...pulley, [field]: text }))}
            />
          </li>
        ))}
      </ol>
      <div className="row">
        <Button size="small" disabledFocusable={pulleys.length >= MOST_PULLEYS} onClick={add}>
          Add after
        </Button>
        <Button
          size="small"
          disabledFocusable={selected === 0 || isClamp(selected) || isClamp(selected - 1)}
          onClick={() => rearrange(selected - 1, (rows) => rows.splice(selected - 1, 0, ...rows.splice(selected, 1)))}
        >
          Move up
        </Button>
        <Button
          size="small"
          disabledFocusable={pulleys.length <= (open ? 3 : 2) || isClamp(selected)}
          onClick={() => rearrange(Math.max(0, selected - 1), (rows) => rows.splice(selected, 1))}
        >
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
