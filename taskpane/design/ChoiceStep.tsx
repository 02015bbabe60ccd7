import { Button } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { designTable } from "../../src/api/drives";
import { at } from "../../src/api/values";
import { useCards } from "../widgets/cards";
import { DeclaredFields, SelectField, type Choices } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { tableBlock, writeAtSelection } from "../workbook/write";
import { Candidate } from "./Candidate";
import { choiceFields, keyOf, type Offer } from "./choice";
import { SEARCH_GROUPS, type DriveInputs } from "./fields";
import type { KeptFields } from "../settings/useForm";
import { rangeChoices } from "./inputSteps";
import type { Outcome } from "./outcome";
import { SideBySide } from "./SideBySide";

const MOST_COMPARED = 3;

/** A list's options, or an older workbook, may name several ranges. They are offered together, by their titles. */
function withSeveral(ranges: Choices, current: string): Choices {
  const named = ranges.filter(([name]) => current.split(/\s*,\s*/).includes(name));
  return named.length > 1 ? [[current, named.map(([, title]) => title).join(", ")], ...ranges] : ranges;
}

interface ChoiceProps {
  form: KeptFields<DriveInputs>;
  outcome: Outcome;
  work: Work;
}

/** Ranked drives by belt family, the family of the best drive first. */
function familiesOf(offers: readonly Offer[]): [family: string, offers: Offer[]][] {
  const families = new Map<string, Offer[]>();
  for (const found of offers) {
    const { family } = at(found.stages, 0).drive.section.range;
    families.set(family, [...(families.get(family) ?? []), found]);
  }
  return [...families];
}

export function ChoiceStep({ form, outcome: { offers, chosen }, work }: ChoiceProps) {
  const designs = chosen && !offers.includes(chosen) ? [...offers, chosen] : offers;
  const choose = (offer: Offer): void => form.update(choiceFields(offer), "the choice of drive");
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
      return `Written to ${await writeAtSelection(
        task,
        tableBlock(
          designTable(
            shown.flatMap(({ stages }) => stages),
            system,
            "all",
          ),
        ),
      )}.`;
    });

  return (
    <>
      <div className="pairs">
        <DeclaredFields form={form} names={SEARCH_GROUPS.order} />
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
              design={at(found.stages, 0)}
              chosen={found === chosen}
              onChoose={() => choose(found)}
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
            drives={compared.map(({ stages }) => at(stages, 0))}
            action={(index) => {
              const found = at(compared, index);
              return (
                <Button size="small" disabledFocusable={found === chosen} onClick={() => choose(found)}>
                  {found === chosen ? "Chosen" : "Choose"}
                </Button>
              );
            }}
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
