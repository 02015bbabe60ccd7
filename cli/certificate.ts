// A certificate for https://localhost. Nothing is added to the computer's trust store unless the user agrees.
import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { badInput } from "../src/api/values";
import { agrees, runTool, toolOutput } from "./tools";

export interface Certificate {
  cert: string;
  key: string;
  /** What the user should know when Excel may not trust it. */
  caution?: (site: string) => string;
}

/** Its major version is pinned, since only its printed words tell whether a certificate is trusted. */
const TOOL = "office-addin-dev-certs@3";
const INSTALL = `npx --yes ${TOOL} install`;
/** It fetches nothing, so it needs no consent. */
const VERIFY = `npx --yes=false --prefer-offline ${TOOL} verify`;

const untrusted = (site: string): string =>
  `The certificate is temporary and not trusted. For Excel on the web, open ${site}/taskpane.html\n` +
  `once and accept it. For desktop Excel, run "${INSTALL}" and start again.`;

const unconfirmed = (): string =>
  `Whether the certificate is trusted could not be checked. If Excel refuses it, run "${INSTALL}".`;

const readPair = (cert: string, key: string): Certificate => ({
  cert: readFileSync(cert, "utf8"),
  key: readFileSync(key, "utf8"),
});

/**
 * The certificate that Microsoft's office-addin-dev-certs installed, while it is valid and trusted. The tool writes
 * its files before it asks for trust, and ends with status 0 when that is refused, so only its report tells.
 */
function installed(): Certificate | undefined {
  const stem = join(homedir(), ".office-addin-dev-certs", "localhost");
  if (!existsSync(`${stem}.crt`) || !existsSync(`${stem}.key`)) return undefined;
  const pair = readPair(`${stem}.crt`, `${stem}.key`);
  if (new Date(new X509Certificate(pair.cert).validTo) <= new Date()) return undefined;
  const report = toolOutput(VERIFY);
  if (report === undefined) return { ...pair, caution: unconfirmed };
  return report.includes("You have trusted access") ? pair : undefined;
}

async function installWithConsent(): Promise<Certificate | undefined> {
  const question =
    `Excel loads add-ins over trusted HTTPS only. Microsoft's tool ("${INSTALL}")\n` +
    "adds a certificate authority for development to this computer's trust store. Run it now?";
  return (await agrees(question)) && runTool(INSTALL) ? installed() : undefined;
}

async function temporary(): Promise<Certificate> {
  // It is slow to load, and no other command needs it.
  const { createCA, createCert } = await import("mkcert");
  const ca = await createCA({
    organization: "Beltwright temporary",
    countryCode: "XX",
    state: "None",
    locality: "None",
    validity: 30,
  });
  return { ...(await createCert({ ca, domains: ["localhost", "127.0.0.1"], validity: 30 })), caution: untrusted };
}

export async function certificateFor({ cert, key }: { cert?: string; key?: string }): Promise<Certificate> {
  if (cert && key) return readPair(cert, key);
  if (cert || key) throw badInput("--cert and --key go together.");
  return installed() ?? (await installWithConsent()) ?? (await temporary());
}
