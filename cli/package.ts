// The installed package's own files. This module runs from lib/cli/.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { badInput } from "../src/api/values";

const ROOT = join(__dirname, "../..");

export const MANIFEST_PATH = join(ROOT, "manifest.xml");
export const VERSION = (JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string }).version;

export const DEFAULT_PORT = 3000;
/** The address that manifest.xml and the help links in dist/functions.json are written for. */
export const DEFAULT_SITE = `https://localhost:${DEFAULT_PORT}`;

export function distFolder(): string {
  const folder = join(ROOT, "dist");
  if (!existsSync(join(folder, "index.html"))) throw badInput('The site has not been built. Run "npm run build".');
  return folder;
}
