import { useCallback, useMemo } from "react";
import type { Form } from "../widgets/fields";
import type { Fields, FormSpec } from "./forms";
import { keptForm, valuesOf, withFields } from "./project";
import { useProject } from "./useProject";

export interface KeptFields<Values extends Fields> extends Form<keyof Values & string> {
  values: Values;
  /** One step to undo, which `label` names as a noun: "the fix". */
  update(fields: Partial<Values>, label?: string): void;
}

/** A form of the open drive, in the pane's units. `spec` must be a constant. Spread it to add `errors`. */
export function useForm<Values extends Fields>(spec: FormSpec<Values>): KeptFields<Values> {
  const { project, change } = useProject();
  const kept = keptForm(project, spec);
  const values = useMemo(() => valuesOf(spec, kept, project.units), [spec, kept, project.units]);
  const update = useCallback(
    (fields: Partial<Values>, label = "the last change"): void =>
      change((now) => withFields(now, spec, fields), { label }),
    [spec, change],
  );
  const labels: KeptFields<Values>["labels"] = spec.labels ?? {};
  return {
    values,
    labels,
    units: spec.units,
    facts: spec.facts,
    errors: {},
    set: (name, text) =>
      change((now) => withFields(now, spec, { [name]: text } as Partial<Values>), {
        label: labels[name] ? `the change to ${labels[name]}` : "the last choice",
        run: `${spec.key} ${name}`,
      }),
    update,
  };
}
