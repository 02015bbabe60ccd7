// "npm run excel" as on Windows and a Mac. The only npx on its PATH is a stand-in, so Microsoft's tools never run.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createCA, createCert } from "mkcert";
import { ROOT } from "../support/belt";
import { scratch } from "../support/cli";

let pair;
beforeAll(async () => {
  const ca = await createCA({ organization: "Test", countryCode: "XX", state: "None", locality: "None", validity: 1 });
  pair = await createCert({ ca, domains: ["localhost"], validity: 1 });
});

/** It acts as the tools' sources do: the certificate's files come before the trust, and an error ends with status 0. */
function standIn() {
  const fs = process.getBuiltinModule("node:fs");
  const { HOME, FAULT, CERT, KEY } = process.env;
  const [command, file] = process.argv.slice(2).filter((word) => !/^(--|office-addin)/.test(word));
  const [trust, registry] = [`${HOME}/trust`, `${HOME}/registry`];
  fs.appendFileSync(`${HOME}/calls`, `${command}\n`);
  if (FAULT === "offline") process.exit(1);
  if (command === "install") {
    fs.mkdirSync(`${HOME}/.office-addin-dev-certs`, { recursive: true });
    fs.writeFileSync(`${HOME}/.office-addin-dev-certs/localhost.crt`, CERT);
    fs.writeFileSync(`${HOME}/.office-addin-dev-certs/localhost.key`, KEY);
  }
  if (FAULT === command) return console.error("Error: The operation was cancelled.");
  ({
    install: () => fs.writeFileSync(trust, ""),
    verify: () => console.log(fs.existsSync(trust) ? "You have trusted access" : "You need to install certificates"),
    register: () => fs.linkSync(file, registry),
    unregister: () => fs.rmSync(registry, { force: true }),
    registered: () =>
      console.log(
        fs.existsSync(registry) ? /<Id>(.*)</.exec(fs.readFileSync(registry))[1] : "No add-ins are registered.",
      ),
  })[command]();
}

/** Runs the command until it serves or ends. With `answers` it has a terminal, and they go to its questions in turn. */
async function excel({ platform = "darwin", answers, fault = "" }, ...flags) {
  mkdirSync(scratch("bin"), { recursive: true });
  const tool = scratch("tool.js", `(${standIn})()`);
  chmodSync(scratch("bin/npx", `#!/bin/sh\nexec "${process.execPath}" "${tool}" "$@"`), 0o755);
  scratch("bin/npx.cmd", `@"${process.execPath}" "${tool}" %*`);
  // Only the command is told of another platform: Node itself must still start this computer's own shell.
  const disguise = scratch(
    "disguise.js",
    `require("node:os").platform = () => "${platform}";
     process.stdin.isTTY = process.stdout.isTTY = ${Boolean(answers)};`,
  );
  const home = { HOME: scratch(), USERPROFILE: scratch(), comspec: process.env.comspec };
  const child = spawn(
    process.execPath,
    ["--require", disguise, join(ROOT, "lib/cli/main.js"), "serve", "--https", "--port", "0", ...flags],
    { env: { ...home, PATH: scratch("bin"), FAULT: fault, CERT: pair.cert, KEY: pair.key } },
  );
  let [output, asked] = ["", 0];
  const listen = (data) => {
    output += data;
    for (; asked < output.split("[y/N]").length - 1; asked++) child.stdin.write(`${answers[asked] ?? "n"}\n`);
    if (output.includes("Ctrl+C")) child.kill();
  };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", listen);
  const [status] = await once(child, "close");
  const calls = existsSync(scratch("calls")) ? readFileSync(scratch("calls"), "utf8").split("\n").filter(Boolean) : [];
  scratch("calls", "");
  return { output, status, asked, calls };
}

const BY_HAND = /Excel for Windows[^]*mkdir -p .*wef/;
const registered = () => existsSync(scratch("registry")) && readFileSync(scratch("registry"), "utf8");

jest.setTimeout(60_000);

test.each(["win32", "darwin"])("on %s it registers with consent, asks only once, and undoes it", async (platform) => {
  const first = await excel({ platform, answers: ["y", "yes"] });
  expect(first.calls).toEqual(["install", "verify", "register", "registered"]);
  expect(first.output).toMatch(/The add-in is registered[^]*--unregister/);
  expect(first.output).not.toMatch(/not trusted|Shared Folder/);

  const second = await excel({ platform, answers: [] });
  expect([second.asked, second.calls]).toEqual([0, ["verify"]]);
  expect(registered()).toContain(/https:\/\/localhost:\d+\/taskpane.html/.exec(second.output)[0]);

  expect(await excel({ platform }, "--unregister")).toMatchObject({ status: 0, calls: ["unregister", "registered"] });
  expect([registered(), existsSync(scratch(".beltwright/beltwright.xml"))]).toEqual([false, false]);
});

test.each([
  ["the user declines", { answers: ["n", ""] }, [], 2],
  ["there is no terminal to ask in", {}, [], 0],
  ["--no-register is given", { answers: ["n"] }, ["--no-register"], 1],
  ["there is no desktop Excel", { platform: "linux", answers: ["n"] }, [], 1],
])("when %s, no tool runs and the manual steps are given", async (_, setup, flags, asked) => {
  expect(await excel(setup, ...flags)).toMatchObject({ asked, calls: [], output: expect.stringMatching(BY_HAND) });
  expect(existsSync(scratch(".beltwright"))).toBe(false);
});

test.each(["register", "offline"])(
  "a registration that fails (%s) is not claimed, and is offered again",
  async (fault) => {
    const { output } = await excel({ fault }, "--register");
    expect(output).toMatch(/did not register the add-in/);
    expect(output).toMatch(BY_HAND);
    expect((await excel({ answers: ["n", "n"] })).asked).toBe(2);
  },
);

test("an undo that fails says so, and can be tried again", async () => {
  await excel({}, "--register");
  expect(await excel({ fault: "unregister" }, "--unregister")).toMatchObject({
    status: 2,
    output: expect.stringMatching(/did not unregister/),
  });
  expect([(await excel({}, "--unregister")).status, registered()]).toEqual([0, false]);
});

test("--register is refused where there is no desktop Excel", async () => {
  expect(await excel({ platform: "linux" }, "--register")).toMatchObject({
    status: 2,
    calls: [],
    output: expect.stringMatching(/--register is for Excel on Windows or a Mac/),
  });
});

test("a certificate whose trust was refused is not taken as trusted, then or later", async () => {
  const refused = await excel({ answers: ["y"], fault: "install" }, "--no-register");
  expect(refused.output).toMatch(/temporary and not trusted/);
  const later = await excel({ answers: ["n"] }, "--no-register");
  expect(later).toMatchObject({ asked: 1, output: expect.stringMatching(/temporary and not trusted/) });
  expect((await excel({ fault: "offline" })).output).toMatch(/could not be checked/);
});
