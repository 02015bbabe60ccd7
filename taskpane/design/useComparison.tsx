// Ticking two or three of the drives on offer, to see them side by side.
import { Button, Checkbox, Link } from "@fluentui/react-components";
import { useRef, useState } from "react";
import type { Offer } from "../../src/api/recommend";
import { at } from "../../src/api/values";
import { shownBelt } from "../widgets/names";
import { keyOf } from "./choice";
import { SideBySide } from "./SideBySide";

const MOST_COMPARED = 3;

export const toggled = (list: string[], item: string): string[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export function useComparison(offers: readonly Offer[], chosen: Offer | undefined, choose: (offer: Offer) => void) {
  const [ticked, setTicked] = useState<string[]>([]);
  const section = useRef<HTMLElement>(null);
  const compared = ticked.flatMap((key) => offers.find((offer) => keyOf(offer) === key) ?? []);

  /** Only drives of one stage are drawn side by side. */
  function tickOf(offer: Offer) {
    if (offer.stages.length > 1) return undefined;
    const isTicked = compared.includes(offer);
    return (
      <>
        <Checkbox
          label="Compare"
          aria-description={shownBelt(at(offer.stages, 0))}
          checked={isTicked}
          disabled={!isTicked && compared.length >= MOST_COMPARED}
          onChange={() => setTicked(toggled(compared.map(keyOf), keyOf(offer)))}
        />
        {isTicked && compared.length > 1 && <Link onClick={() => section.current?.focus()}>See side by side</Link>}
        {isTicked && compared.length === 1 && <small>Tick one or two more</small>}
      </>
    );
  }

  const buttonOf = (offer: Offer) => (
    <Button size="small" disabledFocusable={offer === chosen} onClick={() => choose(offer)}>
      {offer === chosen ? "Chosen" : "Choose"}
    </Button>
  );
  const table = compared.length > 1 && (
    <section ref={section} tabIndex={-1} className="card">
      <h2>Side by side, to one scale</h2>
      <SideBySide
        label="Drives compared"
        drives={compared.map(({ stages }) => at(stages, 0))}
        action={(index) => buttonOf(at(compared, index))}
      />
    </section>
  );
  return { compared, tickOf, table };
}
