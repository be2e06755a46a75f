// Bundles the pages into the folder given. The C# build runs this, and embeds what it writes.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const folder = process.argv[2];

const { metafile } = await build({
  entryPoints: ["src/office.ts", "src/report.ts", "src/office.html", "src/icon.svg", "src/styles.css"],
  outdir: folder,
  bundle: true,
  minify: true,
  target: ["chrome120", "firefox120", "safari17"],
  loader: { ".html": "copy", ".svg": "copy", ".woff2": "dataurl" },
  metafile: true,
  logLevel: "warning",
});

// Each file ends with the licences of the packages in it, so that they go wherever it goes, as into an HTML report.
for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
  const notices = noticesFor(Object.keys(inputs).flatMap(withEmbeddedFiles));
  if (/\*\/|<\/|<!--/.test(notices)) throw new Error(`A licence for ${file} holds text that would end its comment or its element.`);
  if (notices) appendFileSync(file, `/*!\n${notices}*/\n`);
}
writeFileSync(join(folder, "notices.txt"), noticesFor(Object.keys(metafile.inputs)));

/** A source file, and the fonts that it embeds, which esbuild does not list among an output's inputs. */
function withEmbeddedFiles(path) {
  const embedded = metafile.inputs[path].imports.filter(({ kind }) => kind === "url-token");
  return [path, ...embedded.map((file) => file.path)];
}

/** The licences of the packages that some source files belong to. */
function noticesFor(paths) {
  const packages = paths.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(packages)].sort().map(noticeOf).join("\n");
}

function noticeOf(packageFolder) {
  const { name, version } = JSON.parse(readFileSync(join(packageFolder, "package.json"), "utf8"));
  const files = readdirSync(packageFolder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`The package ${name} has no licence file to ship with it.`);

  // A browser drops carriage returns from an inline script or style, which would then not match its hash.
  const texts = files.map((file) => readFileSync(join(packageFolder, file), "utf8").replaceAll("\r", "").trim());
  return `${name} ${version}\n\n${texts.join("\n\n")}\n`;
}
