// The globe's program and maps, as scripts that page/load.js can read.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";

const PART_LETTERS = 200_000;
const SMALL_MAPS = ["res/day.jpg", "res/clouds.jpg", "res/night.jpg", "res/relief.jpg"];
const WHOLE_MAPS = ["res/water.png", "res/moon.jpg"];
const DIVISOR = 4;

/** @param {Buffer} jpeg */
function shrink(jpeg) {
    const pixels = execFileSync("djpeg", ["-scale", `1/${DIVISOR}`], { input: jpeg, maxBuffer: 1e8 });
    return execFileSync("cjpeg", ["-quality", "75", "-sample", "1x1", "-optimize"], { input: pixels });
}

/**
 * @param {string} root the checkout
 * @param {string} build
 * @param {string} site
 * @returns {typeof GLOBE_FILES}
 */
export function writeGlobe(root, build, site) {
    const [loader, wasm] = ["globe.js", "globe.wasm"].map((name) => fs.readFileSync(path.join(build, name)));
    const readMap = (/** @type {string} */ name) => fs.readFileSync(path.join(root, name));
    // The folder is named after the content, so that no cache can mix the parts of two builds.
    const hash = createHash("sha256").update(Buffer.concat([loader, wasm, ...[...SMALL_MAPS, ...WHOLE_MAPS].map(readMap)]));
    const folder = `globe-${hash.digest("hex").slice(0, 8)}`;
    fs.mkdirSync(path.join(site, folder));
    fs.writeFileSync(path.join(site, folder, "loader.js"), loader);

    const write = (/** @type {string} */ name, /** @type {Buffer} */ content, divisor = 1) => {
        const text = content.toString("base64");
        const parts = [];
        for (let start = 0; start < text.length; start += PART_LETTERS) {
            /** @type {string} */
            const url = `${folder}/${path.parse(name).name}${divisor > 1 ? "-small" : ""}-${parts.length}.js`;
            fs.writeFileSync(path.join(site, url), `globeParts["${url}"] = "${text.slice(start, start + PART_LETTERS)}";\n`);
            parts.push(url);
        }
        return { name, parts, divisor };
    };
    return {
        loader: `${folder}/loader.js`,
        wasm: write("part", gzipSync(wasm, { level: 9 })),
        firstMaps: [
            ...SMALL_MAPS.map((name) => write(name, shrink(readMap(name)), DIVISOR)),
            ...WHOLE_MAPS.map((name) => write(name, readMap(name))),
        ],
        laterMaps: SMALL_MAPS.map((name) => write(name, readMap(name))),
    };
}
