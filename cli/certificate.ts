// A certificate for https://localhost. Nothing is added to the computer's trust store unless the user agrees.
import { spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { badInput } from "../src/api/values";

export interface Certificate {
  cert: string;
  key: string;
  /** Made for this run only, so no browser trusts it. */
  temporary?: boolean;
}

export const TRUST_COMMAND = "npx --yes office-addin-dev-certs install";

const readPair = (cert: string, key: string): Certificate => ({
  cert: readFileSync(cert, "utf8"),
  key: readFileSync(key, "utf8"),
});

/** The certificate that Microsoft's office-addin-dev-certs installed, while it is valid. */
function installed(): Certificate | undefined {
  const stem = join(homedir(), ".office-addin-dev-certs", "localhost");
  if (!existsSync(`${stem}.crt`) || !existsSync(`${stem}.key`)) return undefined;
  const pair = readPair(`${stem}.crt`, `${stem}.key`);
  return new Date(new X509Certificate(pair.cert).validTo) > new Date() ? pair : undefined;
}

async function installWithConsent(): Promise<Certificate | undefined> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return undefined;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(
    `Excel loads add-ins over trusted HTTPS only. Microsoft's tool ("${TRUST_COMMAND}")\n` +
      "adds a certificate authority for development to this computer's trust store. Run it now? [y/N] ",
  );
  terminal.close();
  if (/^y/i.test(answer.trim())) spawnSync(TRUST_COMMAND, { shell: true, stdio: "inherit" });
  return installed();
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
  return { ...(await createCert({ ca, domains: ["localhost", "127.0.0.1"], validity: 30 })), temporary: true };
}

export async function certificateFor({ cert, key }: { cert?: string; key?: string }): Promise<Certificate> {
  if (cert && key) return readPair(cert, key);
  if (cert || key) throw badInput("--cert and --key go together.");
  return installed() ?? (await installWithConsent()) ?? (await temporary());
}
