// Search across the docs. Their text comes within this script, so it needs no server.
import MiniSearch from "minisearch";
import { find, make } from "./dom.js";

const MAX_RESULTS = 20;

const field = find("#search input", HTMLInputElement);
const list = find("#search ol", HTMLElement);
const index = new MiniSearch({
    fields: ["heading", "page", "text"],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u).filter(Boolean),
    searchOptions: { prefix: true, combineWith: "AND", boost: { heading: 4 } },
});
index.addAll(PASSAGES.map((passage, id) => ({ id, ...passage })));

/**
 * The text around the first match, with each match marked.
 * @param {string} text
 * @param {string[]} terms which have only letters and digits
 */
function quote(text, terms) {
    const pattern = new RegExp(`(${terms.sort((a, b) => b.length - a.length).join("|")})`, "i");
    const start = text.lastIndexOf(" ", text.search(pattern) - 50) + 1;
    const parts = text.slice(start, start + 190).replace(/ \S*$/, "").split(pattern);
    return make("span", {}, start > 0 ? "… " : "", ...parts.map((part, at) => at % 2 ? make("mark", {}, part) : part), " …");
}

function search() {
    const exact = index.search(field.value);
    const results = exact.length ? exact : index.search(field.value, { fuzzy: 0.2 });
    const count = `${results.length} ${results.length === 1 ? "passage" : "passages"}${exact.length ? "" : " with like words"}`;
    find("#search [role=status]", HTMLElement).textContent = field.value.trim() === "" ? ""
        : results.length === 0 ? `Nothing has '${field.value}'.`
            : count + (results.length > MAX_RESULTS ? `; here are the best ${MAX_RESULTS}` : "");
    list.replaceChildren(...results.slice(0, MAX_RESULTS).map(({ id, terms }) => {
        const { url, page, heading, text } = PASSAGES[id];
        return make("li", {}, make("a", { href: url }, make("b", {}, heading), make("small", {}, page), quote(text, terms)));
    }));
}

field.addEventListener("input", search);
find("#search", HTMLElement).addEventListener("keydown", (event) => {
    const stops = [field, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop === event.target);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
        event.preventDefault();
        stops[at + step]?.focus();
    } else if (event.key === "Enter" && at === 0) {
        event.preventDefault();
        stops[1]?.click();
    } else if (event.key === "Escape") {
        find("#search", HTMLDialogElement).close(); // a search field would only be emptied
    }
});
search();
