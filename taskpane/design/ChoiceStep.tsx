import { Button } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { designTable, type Design, type Evaluation } from "../../src/api/drives";
import { useCards } from "../widgets/cards";
import { SelectField, type Choices, type Form } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { tableBlock, writeAtSelection } from "../workbook/write";
import { Candidate } from "./Candidate";
import type { DriveField } from "./fields";
import { rangeChoices } from "./inputSteps";
import { familiesOf, keyOf } from "./outcome";
import { SideBySide } from "./SideBySide";

const RANKS: Choices = [
  ["size", "Smallest drive"],
  ["width", "Narrowest belt"],
  ["centre", "Nearest centre"],
  ["speed", "Nearest speed"],
  ["shaftload", "Least shaft load"],
];

const PARTS: Choices = [
  ["stock", "From stock"],
  ["any", "Made to order too"],
];

const MOST_COMPARED = 3;

/** A list's options, or an older workbook, may name several ranges. They are offered together, by their titles. */
function withSeveral(ranges: Choices, current: string): Choices {
  const named = ranges.filter(([name]) => current.split(/\s*,\s*/).includes(name));
  return named.length > 1 ? [[current, named.map(([, title]) => title).join(", ")], ...ranges] : ranges;
}

interface ChoiceProps {
  form: Form<DriveField>;
  designs: Design[];
  chosen?: Evaluation;
  work: Work;
}

export function ChoiceStep({ form, designs, chosen, work }: ChoiceProps) {
  const { system } = useUnits();
  const ranges = withSeveral(rangeChoices(useCards().catalogue), form.values.range);
  const [unfolded, setUnfolded] = useState<string[]>([]);
  const [ticked, setTicked] = useState<string[]>([]);
  const comparison = useRef<HTMLElement>(null);
  const compared = ticked.flatMap((key) => designs.find((found) => keyOf(found) === key) ?? []);
  const families = familiesOf(designs).map(([family, all]) => {
    const open = unfolded.includes(family) || designs.length === all.length;
    const shown = all.filter((found, index) => open || index === 0 || found === chosen || compared.includes(found));
    return { family, open, shown, more: all.length - shown.length };
  });

  const insert = (): void =>
    work.run(async (task) => {
      const shown = designs.filter((found) => families.some((family) => family.shown.includes(found)));
      return `Written to ${await writeAtSelection(task, tableBlock(designTable(shown, system, "all")))}.`;
    });

  return (
    <>
      <div className="pairs">
        <SelectField form={form} name="rank" choices={RANKS} />
        <SelectField form={form} name="parts" choices={PARTS} />
      </div>
      <SelectField
        form={form}
        name="range"
        choices={[["all", "Every range"], ["", "Each profile's usual range"], ...ranges]}
      />
      {families.map(({ family, open, shown, more }) => (
        <section key={family} aria-label={family}>
          <div className="row">
            <h2 className="grow">{family}</h2>
            {families.length > 1 && (open || more > 0) && (
              <Button
                size="small"
                appearance="subtle"
                aria-expanded={open}
                onClick={() => setUnfolded(toggled(unfolded, family))}
              >
                {open ? "Show the best only" : `Show ${more} more`}
              </Button>
            )}
          </div>
          {shown.map((found) => (
            <Candidate
              key={keyOf(found)}
              design={found}
              chosen={found === chosen}
              onChoose={() => form.set("chosen", keyOf(found))}
              compared={compared.includes(found)}
              onCompare={
                compared.includes(found) || compared.length < MOST_COMPARED
                  ? () => setTicked(toggled(compared.map(keyOf), keyOf(found)))
                  : undefined
              }
              onShowComparison={compared.length > 1 ? () => comparison.current?.focus() : undefined}
            />
          ))}
        </section>
      ))}
      {compared.length > 1 && (
        <section ref={comparison} tabIndex={-1} className="card">
          <h2>Side by side, to one scale</h2>
          <SideBySide
            label="Drives compared"
            drives={compared}
            action={(found) => (
              <Button
                size="small"
                disabledFocusable={found === chosen}
                onClick={() => form.set("chosen", keyOf(found))}
              >
                {found === chosen ? "Chosen" : "Choose"}
              </Button>
            )}
          />
        </section>
      )}
      {designs.length > 0 && (
        <Button disabledFocusable={work.busy} onClick={insert}>
          Insert these drives at the selection
        </Button>
      )}
    </>
  );
}

const toggled = (list: string[], item: string): string[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
