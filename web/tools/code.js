// Code as HTML, coloured by highlight.js.
import hljs from "highlight.js";
import { escape } from "./templates.js";

/**
 * @param {string} code
 * @param {string} language
 */
export function highlight(code, language) {
    return hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escape(code);
}

/**
 * @param {string} code
 * @param {string} language
 */
export function renderCode(code, language) {
    return `<pre${language === "console" ? ' class="console"' : ""} tabindex="0"><code>${highlight(code, language)}</code></pre>\n`;
}

/**
 * A whole file, beside a column of numbers. #L12 leads to a line, and lights it.
 * @param {string} code
 * @param {string} language
 */
export function renderNumbered(code, language) {
    const numbers = code.replace(/\n$/, "").split("\n").map((_line, index) =>
        `<a id="L${index + 1}" href="#L${index + 1}" tabindex="-1">${index + 1}</a>`);
    return `<div class="numbered"><div class="numbers">${numbers.join("")}</div>${renderCode(code, language)}</div>\n`;
}

/**
 * Where a listing stands in its file, by the marks around it.
 * @param {string} source
 * @param {string} name
 * @returns {{first: number, last: number} | undefined} counted from 1; nothing if the listing is not such a passage
 */
export function findListing(source, name) {
    const lines = source.split("\n").map((line) => line.trim());
    const start = lines.findIndex((line) => line.endsWith(`[listing ${name}]`));
    const last = lines.findIndex((line, index) => index > start && line.endsWith("[end]"));
    return start < 0 || last < 0 ? undefined : { first: start + 2, last };
}
