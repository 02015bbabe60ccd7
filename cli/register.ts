// Registers the add-in with desktop Excel, through Microsoft's office-addin-dev-settings, and undoes that.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir, platform } from "node:os";
import { join } from "node:path";
import { badInput } from "../src/api/values";
import { manifestFor } from "./manifest";
import { DEFAULT_SITE, MANIFEST_PATH } from "./package";
import { agrees, runTool, toolOutput } from "./tools";

/** Its one peer is a large toolkit for Microsoft 365 accounts, which an XML manifest for Excel does not use. */
const TOOL = "npx --yes --legacy-peer-deps office-addin-dev-settings@3";
/** On a Mac the tool unregisters every file of the name that it is given, so this is not "manifest.xml". */
const FILE = "beltwright.xml";
export const UNDO = '"npm run excel -- --unregister" or "beltwright serve --unregister"';

const CHANGES: Partial<Record<NodeJS.Platform, string>> = {
  win32: "adds one value to your part of the Windows registry",
  darwin: "links the manifest into Excel's wef folder",
};

/** The registered manifest is a copy, which outlives a checkout. It exists only while the add-in is registered. */
const folder = (): string => join(homedir(), ".beltwright");
const copy = (): string => join(folder(), FILE);

/** In place, since on a Mac Excel's folder has a hard link to it. */
function writeCopy(site: string): void {
  mkdirSync(folder(), { recursive: true });
  writeFileSync(copy(), manifestFor(site));
}

/** Undefined when the tool cannot tell. */
function isListed(): boolean | undefined {
  const id = /<Id>(.*)<\/Id>/.exec(readFileSync(MANIFEST_PATH, "utf8"))?.[1] as string;
  return toolOutput(`${TOOL} registered`, folder())?.toLowerCase().includes(id);
}

export function requireDesktop(flag: string): void {
  if (!CHANGES[platform()])
    throw badInput(`${flag} is for Excel on Windows or a Mac. For Excel on the web, upload the manifest.`);
}

/** `consent` is what the flags say; without one the user is asked. Returns whether the add-in is registered now. */
export async function register(site: string, consent?: boolean): Promise<boolean> {
  const change = CHANGES[platform()];
  if (!change || consent === false) return false;
  const wasRegistered = existsSync(copy());
  const question =
    `Microsoft's tool ("${TOOL} register")\ncan register the add-in with Excel on this computer. It ${change},\n` +
    "and may send usage data to Microsoft. --unregister undoes it. Run it now?";
  if (!wasRegistered && !consent && !(await agrees(question))) return false;
  writeCopy(site);
  if (wasRegistered && !consent) return true;
  if (runTool(`${TOOL} register ${FILE}`, folder()) && isListed()) return true;
  if (!wasRegistered) rmSync(copy());
  console.error("Microsoft's tool did not register the add-in. The steps below do it by hand.\n");
  return false;
}

export function unregister(): void {
  requireDesktop("--unregister");
  const wasRegistered = existsSync(copy());
  if (!wasRegistered) writeCopy(DEFAULT_SITE);
  const isGone = runTool(`${TOOL} unregister ${FILE}`, folder()) && isListed() === false;
  if (isGone || !wasRegistered) rmSync(copy());
  if (!isGone)
    throw badInput("Microsoft's tool did not unregister the add-in. docs/installing.md has the manual steps.");
  console.log(
    "The add-in is no longer registered; restart Excel. The certificate stays trusted until it expires,\n" +
      'or until you run "npx office-addin-dev-certs uninstall".',
  );
}
