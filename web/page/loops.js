export const MAX_TURNS = 1000;

const COUNTER = "loopTurnsSoFar";

/**
 * A loop that is half typed may never end, and would hang the browser's graphics for every tab. This adds a count
 * to each loop's condition, and leaves every line where it was.
 *
 *     for (int i = 0; i < 9;)    becomes    for (int i = 0;++loopTurnsSoFar <= 1000 && ( i < 9);)
 *
 * @param {string} shader
 * @returns {string} the same text if it has no loop
 */
export function limitLoops(shader) {
    const code = shader.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/./g, " "));
    /** @type {[number, string][]} */
    const additions = [];
    for (const loop of code.matchAll(/\b(for|while)\s*\(/g)) {
        // The parts of the head lie between these.
        const marks = [loop.index + loop[0].length - 1];
        for (let at = marks[0] + 1, depth = 1; at < code.length && depth > 0; ++at) {
            depth += Number(code[at] === "(") - Number(code[at] === ")");
            if (depth === 0 || code[at] === ";") {
                marks.push(at);
            }
        }
        const [before, end] = marks.slice(loop[1] === "for" ? 1 : 0);
        if (end !== undefined) {
            additions.push([before + 1, `++${COUNTER} <= ${MAX_TURNS} && (`],
                [end, code.slice(before + 1, end).trim() || loop[1] === "while" ? ")" : "true)"]);
        }
    }
    if (additions.length === 0) {
        return shader;
    }
    // The first line of code outside any #if takes the declaration.
    let [start, depth] = [0, 0];
    for (const line of code.split("\n")) {
        depth += Number(/^\s*#\s*if/.test(line)) - Number(/^\s*#\s*endif/.test(line));
        if (depth === 0 && /^\s*[^#\s]/.test(line)) {
            break;
        }
        start += line.length + 1;
    }
    additions.unshift([start, `int ${COUNTER} = 0; `]);
    return additions.sort(([a], [b]) => a - b)
        .reduceRight((text, [at, added]) => text.slice(0, at) + added + text.slice(at), shader);
}
