// The command serve: dist/ on this computer only.
import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { InvalidArgumentError, Option, type Command } from "commander";
import sirv from "sirv";
import { badInput } from "../src/api/values";
import { certificateFor } from "./certificate";
import { metadataFor } from "./manifest";
import { DEFAULT_PORT, distFolder, MANIFEST_PATH } from "./package";
import { register, requireDesktop, UNDO, unregister } from "./register";

interface ServeFlags {
  port: number;
  https?: boolean;
  cert?: string;
  key?: string;
  register?: boolean;
  unregister?: boolean;
}

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

const WEF = "~/Library/Containers/com.microsoft.Excel/Data/Documents/wef";

const BY_HAND = `Excel for Windows
  Share the manifest's folder. Add its network path under File > Options > Trust Center >
  Trust Center Settings > Trusted Add-in Catalogs, tick Show in Menu, and restart Excel.
  Then Home > Add-ins > Advanced > Shared Folder.
Excel for Mac
  Make the folder, which may not exist: mkdir -p ${WEF}
  Copy the manifest into it, restart Excel, then Home > Add-ins.`;

const REGISTERED = `Excel on this computer
  The add-in is registered. Restart Excel, and choose Beltwright under Home > Add-ins.
  To undo that: ${UNDO}.`;

function sideloadingSteps(site: string, port: number, isRegistered: boolean): string {
  const manifest =
    port === DEFAULT_PORT ? MANIFEST_PATH : `make it with "beltwright manifest --url ${site} --out beltwright.xml"`;
  return `The add-in is served at ${site}/taskpane.html
Manifest: ${manifest}

Excel on the web
  Home > Add-ins > More Settings > Upload My Add-in, and choose the manifest.
  If the browser asks about access to the local network, allow it.
${isRegistered ? REGISTERED : BY_HAND}
`;
}

async function responder(siteOf: () => string): Promise<RequestListener> {
  const files = sirv(distFolder(), { dev: true, etag: true });
  // No other command needs it. Its types ask for Express's request, of which it uses only Node's part.
  const { default: compression } = await import("compression");
  const compress = compression() as unknown as Middleware;
  return (request, response) => {
    const path = request.url?.split("?")[0] ?? "";
    // Excel on the web fetches the metadata and the script from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    // Excel for Windows shows no ribbon icon that it may not cache.
    response.setHeader("Cache-Control", path.startsWith("/assets/") ? "public, max-age=86400" : "no-cache");
    // A range counts the bytes of the file as it is.
    if (request.headers.range) return files(request, response);
    compress(request, response, () => {
      if (path !== "/functions.json") return files(request, response);
      response.writeHead(200, { "Content-Type": "application/json" }).end(metadataFor(siteOf()));
    });
  };
}

async function runServe(flags: ServeFlags): Promise<void> {
  if (flags.unregister) return unregister();
  if (flags.register) requireDesktop("--register");
  let site = "";
  const respond = await responder(() => site);
  const certificate =
    flags.https || flags.cert || flags.key || flags.register ? await certificateFor(flags) : undefined;
  const server = certificate ? createSecureServer(certificate, respond) : createServer(respond);
  try {
    await once(server.listen(flags.port, "127.0.0.1"), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    throw badInput(
      `Port ${flags.port} is already in use. Stop the program that has it, or choose another with --port.`,
    );
  }
  const { port } = server.address() as AddressInfo;
  site = `${certificate ? "https" : "http"}://localhost:${port}`;
  console.log(
    certificate ? sideloadingSteps(site, port, await register(site, flags.register)) : `Try Beltwright at ${site}/`,
  );
  if (certificate?.caution) console.log(`${certificate.caution(site)}\n`);
  console.log("Press Ctrl+C to stop.");
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number up to 65535.");
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the try-it page on this computer; with --https, the add-in for sideloading")
    .option("--port <number>", "the port; 0 takes any that is free", readPort, DEFAULT_PORT)
    .option("--https", "serve over HTTPS, as Excel needs")
    .option("--cert <file>", "your own certificate for localhost")
    .option("--key <file>", "its private key")
    .option("--register", "register the add-in with Excel on Windows or a Mac, without asking")
    .option("--no-register", "do not offer to register it")
    .addOption(new Option("--unregister", "undo the registration, and stop").conflicts("register"))
    .action(runServe);
}
