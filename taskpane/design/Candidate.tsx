import { sentencesOf } from "../../src/api/drives";
import type { Design } from "../../src/api/designs";
import type { Offer } from "../../src/api/recommend";
import type { ReactNode } from "react";
import { StatusBadge } from "../widgets/Notice";
import { shownBelt } from "../widgets/names";
import { useUnits } from "../widgets/units";
import { factsOf, isAboutBearings } from "./facts";
import { Usage } from "./Usage";

function StageFacts({ design, heading }: { design: Design; heading?: ReactNode }) {
  const { system, say } = useUnits();
  const { findings, ordering, verdict } = design;
  const facts = factsOf(design, system);
  const remarks = [
    ...sentencesOf(findings, "warn", say),
    ...sentencesOf([...findings.filter(isAboutBearings), ...ordering], "note", say),
  ].join(" ");
  return (
    <>
      <span className="row">
        {heading}
        <strong className="grow">{shownBelt(design)}</strong>
        <StatusBadge status={verdict} />
      </span>
      <small className="facts">
        <span className="whole">{facts.Range}</span>
        <span className="whole">
          Ø{facts["Driver pitch Ø"]} and Ø{facts["Driven pitch Ø"]}, {facts.Teeth} teeth
        </span>
        <span>{facts["Centre distance"]} centres</span>
        <span>{facts["Output speed"]} out</span>
        <span>{facts["Belt width"]} wide</span>
        <span>{facts["Running shaft load"]} on the shafts</span>
        <span className="whole">Service factor {facts["Service factor"]}</span>
      </small>
      <Usage findings={findings} />
      {remarks && <small>{remarks}</small>}
    </>
  );
}

interface CandidateProps {
  offer: Offer;
  /** Its number in the plot. */
  rank?: number;
  chosen: boolean;
  onChoose(): void;
  /** They stand at its foot. */
  children?: ReactNode;
}

/** A drive on offer, with the figures of each of its stages. */
export function Candidate({ offer: { stages, price, costIndex }, rank, chosen, onChoose, children }: CandidateProps) {
  const radio = (
    <>
      <input type="radio" name="drive" checked={chosen} onChange={onChoose} />
      {rank && <span>{rank}.</span>}
    </>
  );
  const cost = price === undefined ? costIndex && `Cost index ${costIndex.toFixed(2)}` : `Price ${price.toFixed(2)}`;
  return (
    <div className={chosen ? "card choice chosen" : "card choice"}>
      <label className="stack">
        {stages.map((design, index) => (
          <StageFacts key={index} design={design} heading={index === 0 ? radio : <small>then</small>} />
        ))}
      </label>
      <span className="row spread">
        {children}
        {cost && <small>{cost}</small>}
      </span>
    </div>
  );
}
