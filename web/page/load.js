// Binary files come as base64 in several scripts. That works from file:// and from a host that knows no
// MIME types, and each part is a step of progress.
import { loadScript } from "./dom.js";

/**
 * @param {string[]} urls
 * @param {(fraction: number) => void} showProgress
 */
async function loadScripts(urls, showProgress = () => {}) {
    window.globeParts ??= {};
    const waiting = [...urls];
    let loaded = 0;
    const work = async () => {
        for (let url = waiting.shift(); url; url = waiting.shift()) {
            await loadScript(url);
            showProgress(++loaded / urls.length);
        }
    };
    // All at once, they would share the line and all end together.
    await Promise.all([work(), work(), work()]);
}

/** @param {GlobeFile} file whose parts have been loaded */
function takeBytes({ parts }) {
    const text = atob(parts.map((url) => window.globeParts[url]).join(""));
    parts.forEach((url) => delete window.globeParts[url]);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; ++i) {
        bytes[i] = text.charCodeAt(i);
    }
    return bytes;
}

/**
 * @param {Program} program
 * @param {GlobeFile[]} maps
 */
const addMaps = (program, maps) => maps.forEach((map) => program.addMap(map.name, takeBytes(map), map.divisor));

/**
 * With small maps, which are enough for a first look.
 * @param {Host} host
 * @param {(fraction: number) => void} showProgress
 * @returns {Promise<Program>}
 */
export async function loadProgram(host, showProgress) {
    const { loader, wasm, firstMaps } = GLOBE_FILES;
    await loadScripts([loader, ...[wasm, ...firstMaps].flatMap(({ parts }) => parts)], showProgress);
    // A host could squeeze little out of base64, so the code is compressed beforehand.
    const unzipped = new Blob([takeBytes(wasm)]).stream().pipeThrough(new DecompressionStream("gzip"));
    const program = await createGlobe({ ...host, wasmBinary: new Uint8Array(await new Response(unzipped).arrayBuffer()) });
    addMaps(program, firstMaps);
    return program;
}

/** @param {Program} program */
export async function loadWholeMaps(program) {
    await loadScripts(GLOBE_FILES.laterMaps.flatMap(({ parts }) => parts));
    addMaps(program, GLOBE_FILES.laterMaps);
}
