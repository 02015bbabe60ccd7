// The command manifest: the add-in for another address.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { badInput, quote } from "../src/api/values";
import { requireWritable, writeWhole } from "./output";
import { DEFAULT_SITE, distFolder, MANIFEST_PATH, VERSION } from "./package";

function siteOf(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:")
    throw badInput(`--url is ${quote(address)}, but Excel needs an address that starts with https://.`);
  if (url.search || url.hash || url.username || url.password || /\.(html|xml)$/.test(url.pathname)) {
    throw badInput(
      "--url must be the address of the folder that holds taskpane.html, with no file name, query or login.",
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Its version is the package's, since Excel reloads the functions' metadata only when that changes. */
export function manifestFor(site: string): string {
  const escaped = site.replace(/&/g, "&amp;");
  return readFileSync(MANIFEST_PATH, "utf8")
    .split(DEFAULT_SITE)
    .join(escaped)
    .replace(/<Version>.*<\/Version>/, `<Version>${VERSION.replace(/[-+].*/, "")}.0</Version>`);
}

/** functions.json with its help links pointing at a site. */
export const metadataFor = (site: string): string =>
  readFileSync(join(distFolder(), "functions.json"), "utf8").split(DEFAULT_SITE).join(site);

function writeSite(folder: string, site: string): void {
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw badInput(`${folder} is not empty. Give --site a new folder.`);
  cpSync(distFolder(), folder, { recursive: true });
  writeFileSync(join(folder, "functions.json"), metadataFor(site));
  writeFileSync(join(folder, "manifest.xml"), manifestFor(site));
  console.error(`Upload ${folder} to ${site}/. Its manifest is ${join(folder, "manifest.xml")}.`);
}

export async function runManifest(flags: { url: string; out?: string; site?: string }): Promise<void> {
  const site = siteOf(flags.url);
  if (flags.site !== undefined) writeSite(flags.site, site);
  if (flags.out !== undefined) {
    requireWritable(flags.out, [MANIFEST_PATH]);
    await writeWhole(flags.out, [manifestFor(site)]);
  } else if (flags.site === undefined) process.stdout.write(manifestFor(site));
}
