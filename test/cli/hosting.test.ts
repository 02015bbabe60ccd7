import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { version } from "../../package.json";
import { beltwright, scratch, start } from "../support/cli";

/** The path goes out as it is written, where fetch would tidy it. */
const get = (client, port, path, headers = {}) =>
  new Promise((resolve, reject) => {
    const request = client.get(
      { host: "127.0.0.1", port, path, headers, rejectUnauthorized: false, agent: false },
      async (response) =>
        resolve({
          status: response.statusCode,
          headers: response.headers,
          body: Buffer.concat(await response.toArray()).toString(),
        }),
    );
    request.on("error", reject);
  });

async function serve(...flags) {
  const { output } = await start(["serve", "--port", "0", ...flags], /Ctrl\+C/);
  return { output, port: /localhost:(\d+)/.exec(output)[1] };
}

test("serve gives the try-it page, and nothing outside dist/", async () => {
  const { port } = await serve();
  expect((await get(http, port, "/")).body).toContain("<title>Try Beltwright</title>");
  for (const path of [
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fpackage.json",
    "/assets/../../manifest.xml",
    "/%",
    "/%00",
  ]) {
    expect([path, (await get(http, port, path)).status]).toEqual([path, 404]);
  }
});

test("serve compresses, lets a browser keep what has not changed, and lets Excel cache the icons", async () => {
  const { port } = await serve();
  const plain = await get(http, port, "/sheet.js");
  const packed = await get(http, port, "/sheet.js", { "Accept-Encoding": "gzip" });
  expect([plain.headers["content-encoding"], packed.headers["content-encoding"]]).toEqual([undefined, "gzip"]);
  expect(packed.body.length).toBeLessThan(plain.body.length / 2);
  expect((await get(http, port, "/sheet.js", { "If-None-Match": plain.headers.etag })).status).toBe(304);
  expect(plain.headers).toMatchObject({ "cache-control": "no-cache", "access-control-allow-origin": "*" });
  expect((await get(http, port, "/assets/icon-32.png")).headers["cache-control"]).toMatch(/^public, max-age=[1-9]/);
});

test("serve explains a port in use", async () => {
  const { port } = await serve();
  expect(beltwright("serve", "--port", port)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/already in use.*--port/),
  });
});

test("serve --https gives the add-in and the sideloading steps, and installs no certificate", async () => {
  const { port, output } = await serve("--https");
  expect(output).toMatch(/Excel on the web[^]*Excel for Windows[^]*Excel for Mac[^]*temporary and not trusted/);
  const { headers, body } = await get(https, port, "/functions.json");
  expect(headers["access-control-allow-origin"]).toBe("*");
  expect(JSON.parse(body).functions[0].helpUrl).toBe(`https://localhost:${port}/functions.html#centre`);
});

test("manifest points every address at the host, with the package's version", () => {
  const { stdout } = beltwright("manifest", "--url", "https://example.com/r&d/belts/");
  const addresses = [...stdout.matchAll(/DefaultValue="(http[^"]*)"/g)].map(([, address]) => address);
  expect(addresses).toHaveLength(11);
  expect(addresses.filter((address) => !/^https:\/\/example.com\/r&amp;d\/belts\/\w/.test(address))).toEqual([]);
  expect(stdout).toContain(`<Version>${version}.0</Version>`);
});

test.each(["http://example.com", "example.com", "https://example.com/?a=1", "https://example.com/taskpane.html"])(
  "manifest refuses %s",
  (url) => {
    expect(beltwright("manifest", "--url", url)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/--url/),
    });
  },
);

test("manifest --site writes a site whose help links point at the host", () => {
  expect(beltwright("manifest", "--url", "https://example.com/belts", "--site", "site").status).toBe(0);
  for (const file of ["functions.json", "manifest.xml"])
    expect(readFileSync(scratch(`site/${file}`), "utf8")).not.toContain("localhost");
  expect(beltwright("manifest", "--url", "https://example.com/belts", "--site", "site").stderr).toMatch(/not empty/);
});
