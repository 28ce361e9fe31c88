// Bundles the page into the gateway's package. With --check, only says whether that is up to date.

import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OUT = "../services/cisterna_gateway/page";

const { outputFiles, metafile } = await build({
  entryPoints: { page: "src/main.tsx" },
  outdir: OUT,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
  legalComments: "none",
  banner: { js: "/* The licences of the libraries in this file are in licences.txt. */" },
  preserveSymlinks: true,
  metafile: true,
  write: false,
});

function licences() {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => path.match(/^node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    return `${name} ${version}\n\n${readFileSync(`${folder}/LICENSE`, "utf8").trim()}\n`;
  });
}

const files = new Map([
  ...outputFiles.map((file) => [file.path, file.text]),
  ...["index.html", "icon.svg"].map((name) => [`${OUT}/${name}`, readFileSync(name, "utf8")]),
  [`${OUT}/licences.txt`, ["The page holds these libraries.\n", ...licences()].join("\n---\n\n")],
]);

for (const [path, text] of files) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date: run \`make page\``);
    process.exitCode = 1;
  }
}
