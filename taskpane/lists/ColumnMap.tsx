import { Select } from "@fluentui/react-components";
import { columnLetter, unitInHeading, textOfUse, type ColumnUse, type Survey } from "../../src/api/headings";
import { baseUnit, unitFactor, type Dimension } from "../../src/api/values";
import { optionsOf } from "../widgets/fields";

const UNITS: Partial<Record<Dimension, string[]>> = {
  length: ["mm", "cm", "m", "in", "ft"],
  power: ["kW", "W", "hp", "PS"],
  torque: ["Nm", "Ncm", "lbf·ft", "lbf·in"],
  force: ["N", "kN", "lbf"],
  rpm: ["rpm", "rad/s"],
  temperature: ["°C", "°F"],
};

/** The choices that are no field: what the reader has made of a column by itself, and leaving it out on purpose. */
const [AS_FOUND, IGNORED] = ["", "(ignored)"];

interface ColumnMapProps {
  survey: Survey;
  /** The list's first column on its sheet. */
  firstColumn: number;
  /** Without a field the column is ignored. */
  onAssign(index: number, choice: { field?: string; unit?: string }): void;
}

function UnitChoice({ use, onAssign }: { use: ColumnUse } & Pick<ColumnMapProps, "onAssign">) {
  if (use.state !== "read" || use.column.unitColumn !== undefined) return null;
  const { field, entry, unit: stated } = use.column;
  const units = entry.dimension && UNITS[entry.dimension];
  if (!entry.dimension || !units) return null;
  const { dimension } = entry;
  const given = stated ?? baseUnit(dimension);
  const unit = units.find((name) => unitFactor(dimension, name) === unitFactor(dimension, given)) ?? given;
  return (
    <Select
      size="small"
      aria-label={`Unit of ${use.heading}`}
      value={unit}
      onChange={(_, { value }) => onAssign(use.index, { field, unit: value })}
    >
      {optionsOf([...new Set([...units, unit])].map((one) => [one, one]))}
    </Select>
  );
}

const valueOf = (use: ColumnUse): string =>
  use.state === "read" ? use.column.field : use.state === "tag" ? "tag" : use.state === "ignored" ? IGNORED : AS_FOUND;

/** Which column is taken for what, and in which unit, with the means to map it or ignore it. */
export function ColumnMap({ survey, firstColumn, onAssign }: ColumnMapProps) {
  const { fields } = survey.schema;
  const choices = Object.entries(fields).map(([field, { label }]) => [field, label] as const);
  const choose = ({ index, heading }: ColumnUse, value: string): void => {
    if (value === IGNORED) return onAssign(index, {});
    // A column that the user assigns keeps the unit that its heading gives.
    const dimension = fields[value]?.dimension;
    onAssign(index, { field: value, unit: dimension && unitInHeading(heading, dimension) });
  };
  return (
    <div className="column-map">
      {survey.account
        .filter(({ state }) => state !== "result")
        .map((use) => {
          const { index, heading, state } = use;
          const isIndirect = state === "unit" || state === "compared";
          const asFound = valueOf(use) === AS_FOUND ? [[AS_FOUND, isIndirect ? "Also read" : "Not used"] as const] : [];
          return (
            <div key={index} className={state}>
              <span title={heading}>
                <small>{columnLetter(firstColumn + index)}</small> {heading}
              </span>
              <Select
                size="small"
                aria-label={`Use of ${heading}`}
                value={valueOf(use)}
                onChange={(_, { value }) => choose(use, value)}
              >
                {optionsOf([...asFound, [IGNORED, "Ignore"], ...choices])}
              </Select>
              <UnitChoice use={use} onAssign={onAssign} />
              {isIndirect && <small className="remark">{textOfUse(use)}.</small>}
              {state === "suspect" && (
                <small className="remark">{textOfUse(use)}. Its rows warn until you choose its use, or Ignore.</small>
              )}
            </div>
          );
        })}
    </div>
  );
}
