// The zip file of a workbook: its parts, their content types and their relations.
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, ZipPassThrough, type Unzipped } from "fflate";
import { requireSize } from "../limits";
import {
  attribute,
  DECLARATION,
  edit,
  element,
  elementPattern,
  findAll,
  RELATIONS,
  SCHEMAS,
  unprefixed,
  withChildren,
} from "./xml";

/** A function makes its XML only while the part is being packed, so a long sheet is never whole in memory. */
export type Content = Uint8Array | string | (() => Iterable<string>);

export interface Relation {
  id: string;
  /** The last word of its type, such as "worksheet". */
  type: string;
  path: string;
}

const TYPES = "[Content_Types].xml";
const CHUNK = 1 << 18;

/** The sizes that the zip file states are checked first, and no part is let grow past its own. */
export function unpack(bytes: Uint8Array, wanted: (path: string) => boolean): Unzipped {
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (wanted(name)) unpacked += originalSize;
      return false;
    },
  });
  requireSize(unpacked, "Unpacked, the workbook");
  return unzipSync(bytes, { filter: ({ name }) => wanted(name) && !name.endsWith("/") });
}

const relationsOf = (path: string): string => path.replace(/[^/]*$/, "_rels/$&.rels");

/** The path of a target that is given from the root, or from the folder of a part. */
function resolve(from: string, target: string): string {
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** The way from a part's folder to another part. */
function wayTo(from: string, path: string): string {
  const [folder, steps] = [from.split("/").slice(0, -1), path.split("/")];
  const shared = folder.findIndex((step, index) => step !== steps[index]);
  const kept = shared < 0 ? folder.length : shared;
  return "../".repeat(folder.length - kept) + steps.slice(kept).join("/");
}

function* chunksOf(content: Content): Generator<Uint8Array> {
  if (content instanceof Function) {
    let text = "";
    for (const piece of content()) {
      text += piece;
      if (text.length < CHUNK) continue;
      yield strToU8(text);
      text = "";
    }
    yield strToU8(text);
  } else yield typeof content === "string" ? strToU8(content) : content;
}

/** Makes one piece of a raw deflate stream, ending on a whole byte. A host may have a faster one than fflate's. */
export type Deflate = (chunk: Uint8Array, last: boolean) => Uint8Array<ArrayBuffer>;

/** The zip format's number for deflate. */
const DEFLATED = 8;

class HostDeflated extends ZipPassThrough {
  override compression = DEFLATED;

  constructor(
    path: string,
    private readonly deflate: Deflate,
  ) {
    super(path);
  }

  protected override process(chunk: Uint8Array, last: boolean): void {
    this.ondata(null, this.deflate(chunk, last), last);
  }
}

export class Package {
  private readonly parts: Map<string, Content>;
  /** Strict Open XML, which Excel can save too, has other names for the same schemas. */
  private readonly strict: boolean;

  constructor(parts: Record<string, Content> = {}) {
    const types = element(
      "Types",
      { xmlns: `${SCHEMAS}/package/2006/content-types` },
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
    );
    this.parts = new Map(Object.entries({ [TYPES]: DECLARATION + types, ...parts }));
    this.strict = this.text("_rels/.rels").includes("purl.oclc.org/ooxml/officeDocument");
  }

  /** Paths are the same whatever their case. */
  private stored(path: string): string | undefined {
    if (this.parts.has(path)) return path;
    return [...this.parts.keys()].find((other) => other.toLowerCase() === path.toLowerCase());
  }

  /** The XML of a part; empty when there is none. */
  text(path: string): string {
    const content = this.parts.get(this.stored(path) ?? path) ?? "";
    if (content instanceof Function) return [...content()].join("");
    return typeof content === "string" ? content : unprefixed(strFromU8(content));
  }

  /** A part that is set again is packed last. */
  set(path: string, content: Content): void {
    const name = this.stored(path) ?? path;
    if (name !== TYPES) this.parts.delete(name);
    this.parts.set(name, content);
  }

  change(path: string, change: (xml: string) => string): void {
    this.set(path, change(this.text(path)));
  }

  /** XML of our own, with the schemas named as this package names them. */
  inDialect(xml: string): string {
    if (!this.strict) return xml;
    return xml.replace(
      /schemas\.openxmlformats\.org\/(spreadsheetml|drawingml|officeDocument)\/2006/g,
      "purl.oclc.org/ooxml/$1",
    );
  }

  /** What a part refers to. The package itself is the part "". */
  relations(from: string): Relation[] {
    return findAll(this.text(relationsOf(from)), "Relationship").map((relation) => ({
      id: attribute(relation, "Id") ?? "",
      type: attribute(relation, "Type")?.split("/").pop() ?? "",
      path: resolve(from, attribute(relation, "Target") ?? ""),
    }));
  }

  private untype(path: string): void {
    const isIts = (entry: string): boolean => attribute(entry, "PartName")?.toLowerCase() === `/${path.toLowerCase()}`;
    this.change(TYPES, (xml) => xml.replace(elementPattern("Override", "g"), (entry) => (isIts(entry) ? "" : entry)));
  }

  setType(path: string, contentType: string): void {
    this.untype(path);
    const entry = element("Override", { PartName: `/${path}`, ContentType: contentType });
    this.change(TYPES, (xml) => edit(xml, "Types", (types) => withChildren(types, entry)));
  }

  /** Makes an empty part to which `from` refers. A "#" in its path stands for the first number that is free. */
  add(from: string, type: string, pattern: string, contentType: string): Relation {
    const firstFree = (name: string, taken: (name: string) => unknown): string => {
      let number = 1;
      while (name.includes("#") && taken(name.replace("#", String(number)))) number++;
      return name.replace("#", String(number));
    };
    const path = firstFree(pattern, (name) => this.stored(name));
    const ids = new Set(this.relations(from).map(({ id }) => id));
    const id = firstFree("rId#", (name) => ids.has(name));
    const entry = element("Relationship", { Id: id, Type: `${RELATIONS}/${type}`, Target: wayTo(from, path) });
    const none = DECLARATION + element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` });
    this.change(relationsOf(from), (xml) =>
      edit(xml || none, "Relationships", (all) => withChildren(all, this.inDialect(entry))),
    );
    this.setType(path, contentType);
    this.set(path, "");
    return { id, type, path };
  }

  /** Removes a part, and those to which it refers. */
  remove(from: string, { id, path }: Relation): void {
    this.change(relationsOf(from), (xml) =>
      xml.replace(elementPattern("Relationship", "g"), (entry) => (attribute(entry, "Id") === id ? "" : entry)),
    );
    for (const relation of this.relations(path)) this.remove(path, relation);
    for (const name of [path, relationsOf(path)]) this.parts.delete(this.stored(name) ?? name);
    this.untype(path);
  }

  /** The zip file, a piece at a time. */
  *packed(deflate?: Deflate): Generator<Uint8Array> {
    const pieces: Uint8Array[] = [];
    const zip = new Zip((error, piece) => {
      if (error) throw error;
      pieces.push(piece);
    });
    for (const [path, content] of this.parts) {
      const file = deflate ? new HostDeflated(path, deflate) : new ZipDeflate(path, { level: 2 });
      zip.add(file);
      for (const chunk of chunksOf(content)) {
        file.push(chunk);
        yield* pieces.splice(0);
      }
      file.push(new Uint8Array(0), true);
    }
    zip.end();
    yield* pieces;
  }
}
