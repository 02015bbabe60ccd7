// What one kind of list is read by.
import type { Catalogue } from "../../parts/catalogue";
import type { FieldEntry } from "./fields";
import { Lexicon } from "./headings";

export interface SchemaFacts<Name extends string> {
  /** Where two could take a column, the earlier one does. */
  fields: Record<Name, FieldEntry>;
  /** What a list must have: for each need, the fields of which any one will do. */
  needs: readonly (readonly NoInfer<Name>[])[];
  /** Whether a row is of its kind, by the cell of its belt. Other rows have no say in how the list is read. */
  isOurs?: (catalogue: Catalogue, belt: unknown) => boolean;
  /** It reads the drives in the results of a design, where they stand beside the list. */
  readsDesigns?: true;
}

export interface Schema<Name extends string = string> extends SchemaFacts<Name> {
  lexicon: Lexicon;
}

export const schemaOf = <Name extends string>(facts: SchemaFacts<Name>): Schema<Name> => ({
  ...facts,
  lexicon: new Lexicon(facts.fields),
});

/** Of a field that the schema is known to have. */
export const entryOf = ({ fields }: Schema, field: string): FieldEntry => fields[field] as FieldEntry;
