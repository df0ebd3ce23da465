// Each step's recorded calls, and the state of OpenGL after the chosen one.
import { find, make, reveal } from "./dom.js";

/**
 * @param {RecordedStep} step
 * @param {RecordedCall[]} calls
 * @returns {GlState} after those calls
 */
function replay(step, calls) {
    const state = structuredClone(step.state);
    for (const [group, rows] of calls.flatMap((call) => Object.entries(call.state ?? {}))) {
        const merged = rows ? Object.entries({ ...state[group], ...rows }) : [];
        state[group] = Object.fromEntries(merged.flatMap(([row, text]) => text === null ? [] : [[row, text]]));
    }
    return state;
}

/**
 * @param {GlState} state
 * @param {NonNullable<RecordedCall["state"]>} changed
 */
function makeTables(state, changed) {
    return Object.entries(state).filter(([, rows]) => Object.keys(rows).length).map(([group, rows]) =>
        make("table", {}, make("caption", {}, group), make("tbody", {}, ...Object.entries(rows).map(([row, text]) =>
            make("tr", changed[group]?.[row] === undefined ? {} : { class: "lit" },
                make("th", { scope: "row" }, row), make("td", {}, text))))));
}

/** @param {RecordedCall} entry */
function makeRow({ call, note, change }) {
    const row = make("div", { role: "option", class: change ?? "" },
        make(change === "added" ? "ins" : change === "removed" ? "del" : "span", {}, call ?? ""));
    if (note) {
        row.append(make("i", {}, `${call ? " " : ""}// ${note}`));
    }
    return row;
}

/**
 * @param {Element} figure
 * @param {RecordedStep} step
 */
function runCalls(figure, step) {
    const [list, tables] = [find(".calls", HTMLElement, figure), find(".state", HTMLElement, figure)];
    /** @type {{entry: RecordedCall, row: HTMLElement}[]} */
    const stops = [];
    let current = 0;

    /** @param {number} wanted */
    const goTo = (wanted) => {
        stops[current].row.removeAttribute("aria-selected");
        current = Math.min(Math.max(wanted, 0), stops.length - 1);
        const { entry, row } = stops[current];
        row.setAttribute("aria-selected", "true");
        list.setAttribute("aria-activedescendant", row.id);
        reveal(row, list);
        const calls = stops.slice(0, current + 1).map((stop) => stop.entry);
        tables.replaceChildren(...makeTables(replay(step, calls), entry.state ?? {}));
        reveal(tables.querySelector(".lit"), tables);
        const groups = Object.keys(entry.state ?? {}).join(", ");
        find(".position", HTMLElement, figure).textContent =
            `${current + 1} of ${stops.length}. ${groups ? `Changed: ${groups}.` : "These tables stay as they were."}`;
    };

    for (const [name, entries] of Object.entries({ "Set-up": step.setUp, "One frame": step.frame })) {
        const group = make("div", { role: "group", "aria-label": name });
        for (const entry of entries) {
            const row = group.appendChild(makeRow(entry));
            // What was removed is the step before's, and was not run.
            if (entry.change === "removed" || !(entry.call || entry.folded)) {
                row.setAttribute("aria-disabled", "true");
            } else {
                const index = stops.push({ entry, row }) - 1;
                row.id = `${figure.id}-call-${index}`;
                row.addEventListener("click", () => goTo(index));
            }
        }
        list.append(group);
    }
    const findNew = (/** @type {number} */ after) =>
        stops.findIndex(({ entry }, index) => index > after && entry.change === "added");
    const goToNew = () => goTo(findNew(findNew(current) < 0 ? -1 : current));
    find(".back", HTMLElement, figure).addEventListener("click", () => goTo(current - 1));
    find(".next", HTMLElement, figure).addEventListener("click", () => goTo(current + 1));
    find(".new", HTMLElement, figure).addEventListener("click", goToNew);
    find(".new", HTMLElement, figure).hidden = findNew(-1) < 0;
    list.addEventListener("keydown", (event) => {
        const move = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity }[event.key];
        if (move) {
            event.preventDefault();
            goTo(current + move);
        }
    });
    goToNew();
    // A hidden tab cannot be scrolled.
    new ResizeObserver(() => goTo(current)).observe(list);
}

for (const step of RECORDED_STEPS) {
    runCalls(find(`#step-${step.name}.step`, HTMLElement), step);
}
