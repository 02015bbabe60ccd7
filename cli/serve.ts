// The command serve: dist/ on this computer only.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { badInput } from "../src/api/values";
import { certificateFor, TRUST_COMMAND } from "./certificate";
import { metadataFor } from "./manifest";
import { DEFAULT_PORT, distFolder, MANIFEST_PATH } from "./package";

export interface ServeFlags {
  port: number;
  https?: boolean;
  cert?: string;
  key?: string;
}

function sideloadingSteps(site: string, port: number): string {
  const manifest =
    port === DEFAULT_PORT ? MANIFEST_PATH : `make it with "beltwright manifest --url ${site} --out beltwright.xml"`;
  return `The add-in is served at ${site}/taskpane.html
Manifest: ${manifest}

Excel on the web
  Home > Add-ins > More Settings > Upload My Add-in, and choose the manifest.
  If the browser asks about access to the local network, allow it.
Excel for Windows
  Share the manifest's folder. Add its network path under File > Options > Trust Center >
  Trust Center Settings > Trusted Add-in Catalogs, tick Show in Menu, and restart Excel.
  Then Home > Add-ins > Advanced > Shared Folder.
Excel for Mac
  Copy the manifest to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef,
  restart Excel, then Home > Add-ins.
`;
}

export async function runServe(flags: ServeFlags): Promise<void> {
  const files = sirv(distFolder(), { dev: true });
  const certificate = flags.https || flags.cert || flags.key ? await certificateFor(flags) : undefined;
  let site = "";
  const respond: RequestListener = (request, response) => {
    if (request.url?.split("?")[0] !== "/functions.json") return files(request, response);
    // Excel on the web fetches the metadata from its own origin.
    response.writeHead(200, {
      "Content-Type": "application/json",
      "Access-Control-Allow-Origin": "*",
      "Cache-Control": "no-store",
    });
    response.end(metadataFor(site));
  };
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
  console.log(certificate ? sideloadingSteps(site, port) : `Try Beltwright at ${site}/`);
  if (certificate?.temporary) {
    console.log(
      `The certificate is temporary and not trusted. For Excel on the web, open ${site}/taskpane.html\n` +
        `once and accept it. For desktop Excel, run "${TRUST_COMMAND}" and start again.\n`,
    );
  }
  console.log("Press Ctrl+C to stop.");
}
