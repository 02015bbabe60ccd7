import { useCallback, useMemo } from "react";
import type { Form } from "../widgets/fields";
import type { Fields, FormSpec, RowsSpec } from "./forms";
import { keptForm, rowsOf, valuesOf, withRows } from "./project";
import { useProject } from "./useProject";

export interface KeptFields<Values extends Fields> extends Form<keyof Values & string> {
  values: Values;
  update(fields: Partial<Values>): void;
}

/** A form of the open drive, in the pane's units. `spec` must be a constant. Spread it to add `errors`. */
export function useForm<Values extends Fields>(spec: FormSpec<Values>): KeptFields<Values> {
  const { project, change } = useProject();
  const kept = keptForm(project, spec);
  const values = useMemo(() => valuesOf(spec, kept, project.units), [spec, kept, project.units]);
  const update = useCallback(
    (fields: Partial<Values>): void =>
      change((now) => withRows(now, spec, [{ ...valuesOf(spec, keptForm(now, spec), now.units), ...fields }])),
    [spec, change],
  );
  return {
    values,
    labels: spec.labels ?? {},
    units: spec.units,
    errors: {},
    set: (name, text) => update({ [name]: text } as Partial<Values>),
    update,
  };
}

/** The same for a table. */
export function useRows<Values extends Fields>(spec: RowsSpec<Values>): [Values[], (rows: Values[]) => void] {
  const { project, change } = useProject();
  const kept = keptForm(project, spec);
  const rows = useMemo(
    () => rowsOf(spec, kept ?? { units: "metric", rows: spec.example }, project.units),
    [spec, kept, project.units],
  );
  return [rows, (next) => change((now) => withRows(now, spec, next))];
}
