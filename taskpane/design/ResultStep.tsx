import type { ReactNode } from "react";
import { CAUTION, type CalculationDocument, type TitleBlock } from "../../src/api/documents";
import { driveScene } from "../../src/api/drawings";
import {
  calculationSteps,
  installationOf,
  installationSteps,
  LINES,
  partLines,
  rotarySteps,
  sentencesOf,
  shaftSteps,
  tensioningSteps,
  type Evaluation,
  type Verdict,
} from "../../src/api/drives";
import { CycleChart } from "../axis/CycleChart";
import { DocumentActions } from "../document/DocumentActions";
import { Drawing, paneAnnotations } from "../widgets/Drawing";
import { Export } from "../widgets/Export";
import { Fold } from "../widgets/Fold";
import { Notice, StatusBadge } from "../widgets/Notice";
import { RatingChart } from "../widgets/RatingChart";
import { StepList } from "../widgets/tables";
import { makerOf, shownBelt, withoutCode } from "../widgets/names";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { CheckList } from "./CheckList";
import { isAboutBearings } from "./facts";
import { Usage } from "./Usage";

interface Shown {
  evaluation: Evaluation;
}

/** Where the power that is needed comes from. */
function PowerLine({ evaluation: { load, demand, strength } }: Shown) {
  const { figure } = useUnits();
  return (
    <small>
      {figure(load.power, "kW")} × service factor {figure(demand.service)} = {figure(load.power * demand.service, "kW")}{" "}
      needed
      {strength.rating ? `; rated ${figure(strength.rating, "kW")}` : ""}.
    </small>
  );
}

/** The catalogues' range of centre distances is advice, so a drive outside it can pass. This says why. */
function CentreAdvice({ evaluation }: Shown) {
  const { figure } = useUnits();
  const { from, to } = installationOf(evaluation).recommendedCentre;
  const { centre } = evaluation.drive.geometry;
  if (centre >= from && centre <= to) return null;
  return (
    <small>
      The centre distance is outside the {figure(from, "mm")} to {figure(to, "mm")} that the catalogue suggests for
      these pulleys. That is advice for when you are free to choose, and not a limit:{" "}
      {centre > to
        ? "a longer span carries as much, but is more apt to flap and wander, so align the shafts with care."
        : "the checks count the teeth in mesh and the clearance that this drive has."}
    </small>
  );
}

function Parts({ evaluation }: Shown) {
  const { say } = useUnits();
  return (
    <dl className="steps">
      {partLines(evaluation, say).map(({ part, designation, availability, details }) => (
        <div key={part}>
          <dt>{part}</dt>
          <dd className="value">{withoutCode(designation)}</dd>
          <dd className="basis">{[details, availability && `Supply: ${availability}`].filter(Boolean).join(". ")}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ResultProps extends Shown {
  /** The verdict, where more is known than the evaluation holds. */
  verdict?: Verdict;
  /** Makes the calculation sheet, which may be of more than this drive. */
  make(titleBlock: TitleBlock): CalculationDocument;
  /** Takes the place of the drive's own drawing. */
  drawing?: ReactNode;
  work: Work;
  /** They stand under the verdict. */
  children?: ReactNode;
}

export function ResultStep({ evaluation, verdict = evaluation.verdict, make, drawing, work, children }: ResultProps) {
  const { system, say } = useUnits();
  const { drive, load, demand, findings } = evaluation;
  const [failures, warnings, notes] = (["fail", "warn", "note"] as const).map((severity) =>
    sentencesOf(
      findings.filter((it) => !isAboutBearings(it)),
      severity,
      say,
    ).join(" "),
  );
  const bearings = sentencesOf(findings.filter(isAboutBearings), "note", say).join(" ");
  const scene = driveScene(drive);
  // REPORT gives the range's name, which is for formulas.
  const calculation = calculationSteps(evaluation, say)
    .flatMap(({ steps }) => steps)
    .map((step) => (step.id === LINES.range.id ? { ...step, value: drive.section.range.title } : step));
  const belt = shownBelt(evaluation);
  return (
    <>
      <section className="card">
        <div className="row">
          <h2 className="grow headline">{belt}</h2>
          <StatusBadge status={verdict} />
        </div>
        <small>{makerOf(evaluation)}</small>
        {drawing ?? (
          <Drawing
            scene={scene}
            annotations={paneAnnotations(scene, system)}
            role="img"
            aria-label="Scale drawing of the drive"
          />
        )}
        <Usage findings={findings} />
        <PowerLine evaluation={evaluation} />
      </section>
      {failures && <Notice intent="error">{failures}</Notice>}
      {warnings && <Notice intent="warning">{warnings}</Notice>}
      {children}
      {bearings && verdict !== "FAIL" && <Notice intent="info">{bearings}</Notice>}
      <Fold title="Parts" open>
        <Parts evaluation={evaluation} />
      </Fold>
      {evaluation.motion && (
        <Fold title="Motor and move" open>
          <CycleChart motion={evaluation.motion} />
          <StepList steps={rotarySteps(evaluation.motion)} />
        </Fold>
      )}
      <Fold title="Checks" open>
        <CheckList findings={findings} />
        {notes && <small>{notes}</small>}
        <CentreAdvice evaluation={evaluation} />
      </Fold>
      {load.service === undefined ? (
        <Notice intent="info">A calculation sheet needs the machine or a service factor, under Duty.</Notice>
      ) : (
        <DocumentActions make={make} work={work} />
      )}
      <Fold title="Installation">
        <StepList
          steps={[
            ...installationSteps(evaluation, say),
            ...tensioningSteps(evaluation),
            ...shaftSteps(evaluation, say),
          ]}
        />
      </Fold>
      <Fold title="Rating against speed">
        <RatingChart
          drives={[drive]}
          fastest={2.5 * load.rpm}
          duty={{ rpm: load.rpm, power: load.power * demand.service }}
        />
        <PowerLine evaluation={evaluation} />
      </Fold>
      <Fold title="Calculation, step by step">
        <StepList steps={calculation} />
      </Fold>
      <Export scene={scene} title={belt} />
      <small>{CAUTION}</small>
    </>
  );
}
