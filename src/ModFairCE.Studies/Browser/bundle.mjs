// Bundles each page's script with the chart library. The build runs it, naming the folder for the bundles.
import { readFileSync } from "node:fs";
import { argv } from "node:process";
import { fileURLToPath, URL } from "node:url";
import { build } from "esbuild";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

// Every page is a copy of these libraries, so it carries their notices.
const notices = ["@observablehq/plot", "d3"].map(
  (library) => `/*! ${library}\n${readFileSync(beside(`../../../node_modules/${library}/LICENSE`), "utf8")}*/`,
);

await build({
  entryPoints: ["report.ts", "picture.ts", "frontier.ts", "assessment.ts"].map(beside),
  outdir: argv[2],
  bundle: true,
  minify: true,
  target: "es2022",
  banner: { js: notices.join("\n").replaceAll("\r", "") },
  logLevel: "warning",
});
