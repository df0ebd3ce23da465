// The globe's side of the editor. A shader draws only after it has drawn a small picture that nobody sees.
import { limitLoops } from "./loops.js";
import { readQuery } from "./query.js";

const SHADER_FILE = "shaders/classic.frag";
// An exercise is done when this share of the way from its start to its answer is left, by RMS.
const DONE_WITHIN = 0.2;

/**
 * @param {Uint8Array} first
 * @param {Uint8Array} second
 */
function getDistance(first, second) {
    return Math.sqrt(first.reduce((sum, value, index) => sum + (index % 4 === 3 ? 0 : (value - second[index]) ** 2), 0));
}

export class Trial {
    #program;
    #lastGood = CLASSIC_SHADER;
    /** @type {Map<string, (Uint8Array | undefined)[]>} the pictures of the start and of the answer */
    #references = new Map();

    /** @param {Program} program which has not started yet */
    constructor(program) {
        this.#program = program;
        program.FS.mkdir("shaders");
        program.FS.writeFile(SHADER_FILE, this.#lastGood);
    }

    /**
     * Leaves the shader drawing if it can, and else the last that could.
     * @param {string} shader
     * @param {Exercise} exercise
     * @returns {Verdict}
     */
    judge(shader, { name, query, start, answer }) {
        if (answer !== undefined && !this.#references.get(name)?.every(Boolean)) {
            this.#references.set(name, [start, answer].map((text) => this.#draw(text, query).pixels));
        }
        const limited = limitLoops(shader);
        const { pixels, problem } = this.#draw(limited, query);
        if (!pixels) {
            this.#load(this.#lastGood);
            return { problem };
        }
        this.#lastGood = limited;
        const [from, to] = this.#references.get(name) ?? [];
        return {
            hasLoops: limited !== shader,
            isBlack: pixels.every((value, index) => value === 0 || index % 4 === 3),
            isDone: from && to && getDistance(pixels, to) < DONE_WITHIN * getDistance(from, to),
        };
    }

    /**
     * @param {string} shader
     * @returns {string} the compiler's complaint, if any
     */
    #load(shader) {
        this.#program.FS.writeFile(SHADER_FILE, shader);
        const { value, failure } = this.#program.reloadShaders();
        return value ?? failure;
    }

    /**
     * @param {string} shader
     * @param {string} query
     * @returns {{pixels?: Uint8Array, problem?: string}}
     */
    #draw(shader, query) {
        const problem = this.#load(shader);
        if (problem) {
            return { problem };
        }
        const pixels = this.#program.drawSample(readQuery(query)).value;
        return pixels ? { pixels } : {
            problem: "This compiles, but the browser refuses to draw with it. Does main write to fragmentColour?\n" +
                "The last good shaders keep drawing.",
        };
    }
}
