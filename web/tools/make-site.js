// Usage: make-site.js [--repository=URL] BUILD SITE LICENCE...
// Puts the compiled globe of BUILD, the page's scripts and the docs together in SITE.
import { buildSync } from "esbuild";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { readExercises } from "./exercises.js";
import { renderEditor, renderStep } from "./figures.js";
import { writeIcons, writeWorker } from "./offline.js";
import { writeLicences, writePages } from "./pages.js";
import { offerSource } from "./source.js";
import { readSteps } from "./steps.js";

const MAX_GLOBE_BYTES = 8_000_000;
const PART_LETTERS = 400_000;

const web = fileURLToPath(new URL("..", import.meta.url));
const root = path.dirname(web);
const { values, positionals: [build, site, ...licenceFiles] } =
    parseArgs({ options: { repository: { type: "string" } }, allowPositionals: true });

// The folder is named after the content, so that no cache can mix the parts of two builds.
function writeGlobe() {
    const loader = fs.readFileSync(path.join(build, "globe.js"));
    const text = fs.readFileSync(path.join(build, "globe.wasm")).toString("base64");
    const folder = `globe-${createHash("sha256").update(loader).update(text).digest("hex").slice(0, 8)}`;
    fs.mkdirSync(path.join(site, folder));
    fs.writeFileSync(path.join(site, folder, "loader.js"), loader);
    const parts = [];
    for (let index = 0; index * PART_LETTERS < text.length; ++index) {
        parts.push(`${folder}/part-${index}.js`);
        const part = text.slice(index * PART_LETTERS, (index + 1) * PART_LETTERS);
        fs.writeFileSync(path.join(site, parts[index]), `globeParts[${index}] = "${part}";\n`);
    }
    return { loader: `${folder}/loader.js`, parts };
}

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
const globe = writeGlobe();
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

const bytes = ["earth.html", "earth.css", "earth.js", "figures/hero.jpg", globe.loader, ...globe.parts]
    .reduce((sum, file) => sum + gzipSync(fs.readFileSync(path.join(site, file))).length, 0);
console.log(`The site is ${path.join(site, "index.html")}. The globe is ${(bytes / 1e6).toFixed(2)} MB gzipped.`);
if (bytes > MAX_GLOBE_BYTES) {
    console.error(`That is over the limit of ${MAX_GLOBE_BYTES / 1e6} MB.`);
    process.exitCode = 1;
}
