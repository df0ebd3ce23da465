// Usage: make-site.js [--repository=URL] BUILD SITE LICENCE...
// Puts the compiled globe of BUILD, the page's scripts and the docs together in SITE.
import { buildSync } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { readExercises } from "./exercises.js";
import { renderEditor, renderStep } from "./figures.js";
import { writeGlobe } from "./globe.js";
import { writeIcons, writeWorker } from "./offline.js";
import { writeLicences, writePages } from "./pages.js";
import { offerSource } from "./source.js";
import { readSteps } from "./steps.js";

const MAX_FIRST_BYTES = 2_500_000;

const web = fileURLToPath(new URL("..", import.meta.url));
const root = path.dirname(web);
const { values, positionals: [build, site, ...licenceFiles] } =
    parseArgs({ options: { repository: { type: "string" } }, allowPositionals: true });

/**
 * Modules do not load from file://, so each page gets one classic script.
 * @param {Record<string, unknown>} constants as page/site.d.ts declares them
 * @returns {string[]} the npm packages that went in
 */
function writeScripts(constants) {
    const { metafile } = buildSync({
        absWorkingDir: web,
        entryPoints: ["earth", "docs", "editor", "calls", "search"].map((name) => `page/${name}.js`),
        outdir: path.resolve(site),
        bundle: true,
        minify: true,
        metafile: true,
        target: "es2021",
        define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    });
    const names = Object.keys(metafile.inputs).map((file) => file.match(/node_modules\/((@[^/]+\/)?[^/]+)/)?.[1] ?? "");
    return [...new Set(names)].filter(Boolean).sort();
}

/** @param {string[]} packages */
function readLicences(packages) {
    const findLicence = (/** @type {string} */ folder) =>
        path.join(folder, fs.readdirSync(folder).find((name) => name.startsWith("LICENSE")) ?? "LICENSE");
    const named = [
        ["lesson_17", path.join(root, "LICENSE")],
        ...licenceFiles.map((file) => [path.basename(file.replace(/(\/debian)?\/copyright$/, "")), file]),
        ...fs.readdirSync(path.join(root, "res")).filter((name) => name.endsWith("-licence.txt"))
            .map((name) => [name.replace("-licence.txt", ""), path.join(root, "res", name)]),
        ...packages.map((name) => [name, findLicence(path.join(web, "node_modules", name))]),
    ];
    return named.map(([name, file]) => ({ name, text: fs.readFileSync(file, "utf8") }));
}

fs.rmSync(site, { recursive: true, force: true });
fs.mkdirSync(site, { recursive: true });
const copied = ["earth.html", "earth.css", "docs.css", "icon.svg", "manifest.json"];
for (const name of copied) {
    fs.cpSync(path.join(web, "page", name), path.join(site, name));
}
for (const poster of ["figures/hero.jpg", "figures/result.jpg"]) {
    fs.cpSync(path.join(root, poster), path.join(site, poster));
}
const globe = writeGlobe(root, build, site);
// Without the marks of the tutorial's listings.
const shader = fs.readFileSync(path.join(root, "shaders/classic.frag"), "utf8").replace(/^ *\/\/ \[.*\]\r?\n/gm, "");
const exercises = readExercises(fs.readFileSync(path.join(root, "docs/tutorial.md"), "utf8"), shader);
const { driver, steps, recorded } = await readSteps(root, build);
const { passages, menu } = writePages(root, site, offerSource(root, site, values.repository), {
    editor: renderEditor(exercises),
    steps: steps.map((step) => ({ ...step, html: renderStep(step, driver) })),
});
const packages = writeScripts({
    GLOBE_FILES: globe,
    CLASSIC_SHADER: shader,
    EXERCISES: exercises.map(({ name, query, start, answer }) => ({ name, query, start, answer })),
    RECORDED_STEPS: recorded,
    PASSAGES: passages,
});
writeLicences(site, menu, readLicences(packages));
writeIcons(site);
writeWorker(site);

const first = ["earth.html", "earth.css", "earth.js", "figures/hero.jpg", globe.loader,
    ...[globe.wasm, ...globe.firstMaps].flatMap(({ parts }) => parts)].map((file) => fs.readFileSync(path.join(site, file)));
const [plain, zipped] = [first, first.map((file) => gzipSync(file))].map((files) => Buffer.concat(files).length);
console.log(`The site is ${path.join(site, "index.html")}. The first globe shows after ${(zipped / 1e6).toFixed(2)} MB gzipped, ` +
    `or ${(plain / 1e6).toFixed(2)} MB plain.`);
if (plain > MAX_FIRST_BYTES) {
    console.error(`That is over the limit of ${MAX_FIRST_BYTES / 1e6} MB.`);
    process.exitCode = 1;
}
