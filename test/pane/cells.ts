// What the cell functions say of the inputs that the pane shows, as a user would copy them into a formula.
import { DRIVE_FORM, FIELD_OF, shownLoad, shownSearch } from "../../taskpane/design/fields";
import { isClamp, LAYOUT_FORM, nameOf, PULLEY_FIELDS, PULLEY_ROWS, shownOptions } from "../../taskpane/layout/fields";
import { unitOfField } from "../../taskpane/settings/forms";
import { BELT, CellError, lines, records } from "../support/belt";

const BARE_NUMBER = /^-?\d+(\.\d+)?$/;

/** A field's text, with the unit that stands beside it. */
function cellsOf(spec, values, units) {
  return (field) => {
    const [text, [unit]] = [values[field], unitOfField(spec, units, field)];
    return BARE_NUMBER.test(text) ? (unit ? `${Number(text).toFixed(12)} ${unit}` : Number(text)) : text;
  };
}

function dutyOf(inputs, units) {
  const cell = cellsOf(DRIVE_FORM, inputs, units);
  return {
    cell,
    power: cell(inputs.loadBy),
    service: cell(inputs.serviceBy === "machine" ? "machine" : "service"),
    options: shownLoad(inputs).flatMap((name) => (cell(name) === "" ? [] : [[name, cell(name)]])),
  };
}

/** REPORT's verdict on a belt and its pulleys under the duty shown. Undefined for an error. */
export function reportedVerdict(inputs, units, { belt, beltRange, z1, z2 } = inputs) {
  const { cell, power, service, options } = dutyOf(inputs, units);
  const [profile, width] = ["profile", "width"].map((fact) => BELT.DECODE(belt, fact));
  const ranged = (beltRange && `${beltRange}:`) + profile;
  const report = BELT.REPORT(ranged, z1, z2, belt, width, cell("rpm1"), power, service, options);
  return report instanceof CellError ? undefined : lines(report).Verdict.Value;
}

/** The first drive of the formula for a new one. Undefined for an error. */
export function firstDrive(inputs, units) {
  const { cell, power, service, options } = dutyOf(inputs, units);
  const search = shownSearch(inputs).map((name) => [name, cell(FIELD_OF[name] ?? name)]);
  const formula = inputs.rank === "best" ? BELT.RECOMMEND : BELT.DESIGN;
  const table = formula(power, cell("rpm1"), cell("rpm2"), cell("centre"), service, [...options, ...search]);
  if (table instanceof CellError) return undefined;
  return records(table)[0].Belt;
}

/** The verdict of LAYOUT's report. Undefined for an error. */
export function layoutVerdict({ form, rows }, units) {
  const cell = cellsOf(LAYOUT_FORM, form, units);
  const pulleys = rows.map((row, index) =>
    PULLEY_FIELDS.map((field, place) =>
      place > 2 && isClamp(form.open === "yes", rows, index) ? "" : cellsOf(PULLEY_ROWS, row, units)(field),
    ),
  );
  const shown = shownOptions(form);
  const tensioner = rows.findIndex(({ id }) => id === form.move);
  const names = ["open", ...shown.belt, ...shown.more, ...(tensioner < 0 ? [] : [...shown.mount, "belt"])];
  const options = [
    ...names.map((name) => [name, cell(name)]),
    ["move", rows.map(nameOf)[tensioner] ?? ""],
    ["report", "yes"],
  ];
  const table = BELT.LAYOUT((form.range && `${form.range}:`) + form.profile, [PULLEY_FIELDS, ...pulleys], options);
  return table instanceof CellError ? undefined : lines(table).Verdict.Value;
}
