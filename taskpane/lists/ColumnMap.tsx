import { Select } from "@fluentui/react-components";
import {
  columnLetter,
  earlierResults,
  FIELDS,
  fieldsOf,
  unitInHeading,
  type Field,
  type Survey,
} from "../../src/api/headings";
import { baseUnit, unitFactor, type Dimension } from "../../src/api/values";
import { optionsOf } from "../widgets/fields";

const UNITS: Partial<Record<Dimension, string[]>> = {
  length: ["mm", "cm", "m", "in", "ft"],
  power: ["kW", "W", "hp", "PS"],
  torque: ["Nm", "Ncm", "lbf·ft", "lbf·in"],
  force: ["N", "kN", "lbf"],
  rpm: ["rpm", "rad/s"],
};

interface ColumnMapProps {
  survey: Survey;
  /** The list's first column on its sheet. */
  firstColumn: number;
  onAssign(index: number, choice: { field?: Field; unit?: string }): void;
}

/** Which column is taken for what, and in which unit, with the means to correct it. */
export function ColumnMap({ survey, firstColumn, onAssign }: ColumnMapProps) {
  const fields = fieldsOf(survey.kind).map((field) => [field, FIELDS[field].label] as const);
  const earlier = earlierResults(survey.headings);
  return (
    <div className="column-map">
      {survey.headings.map((heading, index) => {
        const column = survey.columns.find((taken) => taken.index === index);
        if (!column && earlier.some(({ start, end }) => index >= start && index <= end)) return null;
        const dimension = column && FIELDS[column.field].dimension;
        const units = dimension && column.unitColumn === undefined ? UNITS[dimension] : undefined;
        const given = dimension && (column.unit ?? baseUnit(dimension));
        const unit =
          dimension &&
          given &&
          (units?.find((name) => unitFactor(dimension, name) === unitFactor(dimension, given)) ?? given);
        const letter = columnLetter(firstColumn + index);
        const name = heading || `Column ${letter}`;
        const chooseField = (value: string): void => {
          const field = (value || undefined) as Field | undefined;
          // A column that the user assigns keeps the unit that its heading gives.
          const measured = field && FIELDS[field].dimension;
          onAssign(index, { field, unit: measured && unitInHeading(heading, measured) });
        };
        return (
          <div key={index}>
            <span title={heading}>
              <small>{letter}</small> {heading}
            </span>
            <Select
              size="small"
              aria-label={`Use of ${name}`}
              value={column?.field ?? (index === survey.tagColumn ? "tag" : "")}
              onChange={(_, { value }) => chooseField(value)}
            >
              {optionsOf([["", "Not used"], ...fields])}
            </Select>
            {column?.unitColumn !== undefined && <small>Unit in {columnLetter(firstColumn + column.unitColumn)}</small>}
            {units && unit && (
              <Select
                size="small"
                aria-label={`Unit of ${name}`}
                value={unit}
                onChange={(_, { value }) => onAssign(index, { field: column.field, unit: value })}
              >
                {optionsOf([...new Set([...units, unit])].map((one) => [one, one]))}
              </Select>
            )}
          </div>
        );
      })}
    </div>
  );
}
