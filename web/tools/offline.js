// What makes the site an app: its icons, and a service worker that knows every file of this build.
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @param {string | Buffer} content */
const hash = (content) => createHash("sha256").update(content).digest("base64");

/** @param {string} site */
export function writeIcons(site) {
    for (const side of [192, 512]) {
        // A phone may cut an icon down to a circle of 80%.
        const [inner, margin] = [side * 3 / 4, side / 8];
        execFileSync("rsvg-convert", [`--page-width=${side}`, `--page-height=${side}`, `--width=${inner}`, `--height=${inner}`,
            `--left=${margin}`, `--top=${margin}`, "--background-color=#0e131c", `--output=icon-${side}.png`, "icon.svg"],
        { cwd: site });
    }
}

/**
 * @param {string} site
 * @param {string} folder within it
 * @returns {string[]}
 */
function listFiles(site, folder = "") {
    return fs.readdirSync(path.join(site, folder), { withFileTypes: true }).flatMap((entry) =>
        entry.isDirectory() ? listFiles(site, `${folder}${entry.name}/`) : [folder + entry.name]);
}

/** @param {string} site which must be complete. All of it is kept offline, but for the archive of the source. */
export function writeWorker(site) {
    const names = listFiles(site).filter((name) => name !== "worker.js" && !name.endsWith(".tar.gz")).sort();
    const files = Object.fromEntries(names.map((name) =>
        [encodeURI(name), `sha256-${hash(fs.readFileSync(path.join(site, name)))}`]));
    buildSync({
        entryPoints: [fileURLToPath(new URL("../worker/worker.js", import.meta.url))],
        outfile: path.join(site, "worker.js"),
        define: { SITE_BUILD: JSON.stringify({ name: hash(JSON.stringify(files)), files }) },
    });
}
