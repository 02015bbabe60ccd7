import { Badge, Checkbox } from "@fluentui/react-components";
import { useMemo } from "react";
import { stockPulleyOf, type SoughtPulley } from "../../src/api/lookups";
import { PULLEY_FILES } from "../../src/api/pulleyFiles";
import { drawPulleyIn, type DrawnPulley, type PulleyInput } from "../../src/api/pulleys";
import { attempt, Problem, unitIn, type Step } from "../../src/api/values";
import { ExportFiles } from "../widgets/Export";
import { Notice } from "../widgets/Notice";
import { StepList } from "../widgets/tables";
import { useUnits } from "../widgets/units";
import { useLength } from "./length";
import { LengthField, withUnit, type Typed } from "./LengthField";
import { GroovePicture, PulleyPicture } from "./PulleyPicture";

function MainFigures({ named, pulley }: { named: SoughtPulley; pulley: DrawnPulley }) {
  const length = useLength();
  const [unit] = unitIn(useUnits().system, "mm");
  const size = (mm?: number) => mm && `${length(mm)}\u00a0${unit}`;
  const stock = stockPulleyOf(named);
  const figures = {
    "Outside diameter": size(2 * pulley.outline.outsideRadius),
    "Pitch diameter": size(pulley.pitchDiameter),
    "Root diameter": size(pulley.rootDiameter),
    "Belt width": size(named.width),
    [`Largest stock bore${named.width ? "" : `, ${size(stock?.width)} belt`}`]: size(stock?.largestBore),
    "Taper bush": stock?.bush,
  };
  return (
    <dl className="main-figures">
      {Object.entries(figures)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>
              <small>{name}</small>
            </dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Pictures({ named, pulley }: { named: SoughtPulley; pulley: DrawnPulley }) {
  const { confidence } = pulley.band;
  return (
    <section>
      <div className="row spread">
        <h2 className="headline">{pulley.designation}</h2>
        <Badge appearance="outline" shape="rounded" color={confidence === "high" ? "brand" : "severe"}>
          Confidence: {confidence}
        </Badge>
      </div>
      <MainFigures named={named} pulley={pulley} />
      <div className="beside">
        <PulleyPicture pulley={pulley} />
        <GroovePicture pulley={pulley} />
      </div>
    </section>
  );
}

/** What the user has asked of the pulley that is to be made. */
export interface Making extends Partial<Record<"bore" | "face" | "clearance", Typed>> {
  keyway: boolean;
  flanges: boolean;
}

export const PLAIN: Making = { keyway: true, flanges: false };

interface PulleyPageProps {
  named: SoughtPulley;
  steps: readonly Step[];
  making: [Making, (making: Making) => void];
}

/** A pulley's picture and main figures, the sizes to make it with, its files, and last its whole data sheet. */
export function PulleyPage({ named, steps, making: [making, setMaking] }: PulleyPageProps) {
  const { system } = useUnits();
  const [plain, made] = useMemo(() => {
    const { choice, teeth, width } = named;
    const { bore, face, clearance, keyway, flanges } = making;
    const input = { profile: choice.profile.written, teeth, width, flanges, units: system };
    const typed = { bore: withUnit(bore), face: withUnit(face), clearance: withUnit(clearance) };
    const draw = (asked: PulleyInput) => attempt(() => drawPulleyIn(choice.catalogue, asked));
    return [draw(input), draw({ ...input, ...typed, keyway })];
  }, [named, making, system]);

  if (plain instanceof Problem) {
    return (
      <>
        <Notice intent="info">{plain.message}</Notice>
        <StepList steps={steps} />
      </>
    );
  }
  const sizeField = (name: "bore" | "face" | "clearance", label: string) => (
    <LengthField label={label} value={making[name]} onChange={(value) => setMaking({ ...making, [name]: value })} />
  );
  const choice = (name: "keyway" | "flanges", label: string) => (
    <Checkbox label={label} checked={making[name]} onChange={() => setMaking({ ...making, [name]: !making[name] })} />
  );
  return (
    <>
      <Pictures named={named} pulley={made instanceof Problem ? plain : made} />
      <section>
        <h2>To make it</h2>
        <div className="triples">
          {sizeField("bore", "Bore")}
          {sizeField("face", "Face")}
          {sizeField("clearance", "Clearance")}
        </div>
        <div className="row radios">
          {choice("keyway", "Keyway")}
          {choice("flanges", "Flanges")}
        </div>
        {made instanceof Problem ? (
          <Notice intent="error">{made.message}</Notice>
        ) : (
          made.notes.map((note) => <small key={note}>{note}</small>)
        )}
      </section>
      {!(made instanceof Problem) && (
        <ExportFiles
          heading="Export the pulley, in mm"
          title={made.designation}
          texts={{ dxf: () => PULLEY_FILES.dxf(made), svg: () => PULLEY_FILES.svg(made) }}
          binaries={{ stl: async () => new Uint8Array(await PULLEY_FILES.stl(made)) }}
        />
      )}
      <details>
        <summary>The whole data sheet</summary>
        <StepList steps={steps} />
      </details>
    </>
  );
}
