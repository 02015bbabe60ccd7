import type { Catalogue } from "../../parts/catalogue";

/** The citations of the sources that some bases or findings name. */
export function sourcesNamedIn(catalogue: Catalogue, bases: readonly (string | undefined)[]): string[] {
  const text = bases.join("\n");
  return Object.values(catalogue.sources).flatMap(({ name, citation }) => (text.includes(name) ? citation : []));
}
