// Bundles the pages into the folder given. The C# build runs this, and embeds what it writes.
import { build } from "esbuild";

const fonts = "/*! Inter and Source Serif 4 are by the Inter Project Authors and Adobe, under the SIL Open Font License 1.1. */";

await build({
  entryPoints: ["src/office.ts", "src/report.ts", "src/office.html", "src/icon.svg", "src/styles.css"],
  outdir: process.argv[2],
  bundle: true,
  minify: true,
  target: ["chrome120", "firefox120", "safari17"],
  loader: { ".html": "copy", ".svg": "copy", ".woff2": "dataurl" },
  banner: { css: fonts },
  logLevel: "warning",
});
