// The steps of the port: their code from the compiled program, and their calls from the recording.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";

/** @type {Record<string, string>} the chapter of the tutorial that completes each step */
const CHAPTERS = {
    fixed: "from-fixed-function-to-shaders",
    0: "from-fixed-function-to-shaders",
    1: "matrices",
    2: "lights-and-materials",
    3: "attributes-and-the-mesh",
    4: "the-vertex-array-object",
    5: "glsl-versions",
    6: "what-new-code-does",
};

/** @typedef {{text: string, change?: string}} Line */

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string} summary
 * @property {string} context
 * @property {string} chapter
 * @property {boolean} isLive
 * @property {{title: string, language: string, lines: Line[]}[]} listings
 */

/**
 * Loading the program asks only that a document and a window exist.
 * @param {string} build
 * @returns {Promise<Record<string, {summary: string, isLive: boolean, cpp: Line[], vertex?: Line[], fragment?: Line[]}>>}
 */
async function listCode(build) {
    const create = vm.compileFunction(`${fs.readFileSync(path.join(build, "globe.js"))}; return createGlobe;`,
        ["document", "window"])({}, {});
    return (await create({ wasmBinary: fs.readFileSync(path.join(build, "globe.wasm")) })).listStepCode();
}

/**
 * @param {string} root the checkout
 * @param {string} build
 * @returns {Promise<{driver: string, recorded: RecordedStep[], steps: Step[]}>}
 */
export async function readSteps(root, build) {
    /** @type {{driver: string, steps: RecordedStep[]}} */
    const { driver, steps: recorded } = JSON.parse(fs.readFileSync(path.join(root, "lesson_17/steps/calls.json"), "utf8"));
    const code = await listCode(build);
    const steps = recorded.map(({ name, context }) => {
        const { summary, isLive, cpp, vertex = [], fragment = [] } = code[name];
        const listings = [
            { title: "C++", language: "cpp", lines: cpp },
            { title: "Vertex", language: "glsl", lines: vertex },
            { title: "Fragment", language: "glsl", lines: fragment },
        ];
        return { name, context, summary, isLive, chapter: CHAPTERS[name], listings: listings.filter(({ lines }) => lines.length) };
    });
    return { driver, recorded, steps };
}
