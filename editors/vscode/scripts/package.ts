// Builds a .vsix for this platform with the server inside.
// Usage: npm run package [-- OUTPUT.vsix]. SMALLTALK_LSP_BINARY names a server that is already built.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build, type Metafile } from "esbuild";

const extension = path.dirname(import.meta.dirname);
const repository = path.resolve(extension, "..", "..");
const platform = `${process.platform}-${process.arch}`;
const staging = path.join(extension, "dist");

function buildServer(): string {
  const report = execFileSync("cargo", ["build", "--release", "--locked", "--message-format=json-render-diagnostics"], {
    cwd: repository,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: Infinity,
  });
  const messages = report.trim().split("\n").map((line) => JSON.parse(line) as { executable?: string | null });
  const executable = messages.findLast((message) => message.executable)?.executable;
  if (!executable) {
    throw new Error("cargo built no executable");
  }
  return executable;
}

/** The licences of the libraries in the bundle, which must travel with it. */
function notices({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const sections = [...new Set(folders)].sort().map((folder) => {
    const licence = fs.readdirSync(path.join(extension, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!licence) {
      throw new Error(`${folder} has no licence file`);
    }
    return `${path.basename(folder)}\n\n${fs.readFileSync(path.join(extension, folder, licence), "utf8")}`;
  });
  return sections.join("\n\n");
}

fs.rmSync(staging, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: extension,
  entryPoints: ["src/extension.ts"],
  outfile: path.join(staging, "extension.cjs"),
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});

for (const name of ["package.json", "README.md", "language"]) {
  fs.cpSync(path.join(extension, name), path.join(staging, name), { recursive: true });
}
fs.cpSync(path.join(repository, "LICENSE"), path.join(staging, "LICENSE.txt"));
fs.writeFileSync(path.join(staging, "THIRD-PARTY-NOTICES.txt"), notices(metafile));
fs.cpSync(
  process.env.SMALLTALK_LSP_BINARY ?? buildServer(),
  path.join(staging, "server", process.platform === "win32" ? "smalltalk-lsp.exe" : "smalltalk-lsp"),
  { dereference: true },
);

await createVSIX({
  cwd: staging,
  packagePath: path.resolve(process.argv[2] ?? path.join(extension, `smalltalk-lsp-${platform}.vsix`)),
  target: platform,
  dependencies: false,
  allowMissingRepository: true,
});
