// What earth.html says about itself.
import { find, make } from "./dom.js";

/**
 * The style sheet shows what belongs to each state.
 * @param {"loading" | "running" | "lost" | "text" | "unsupported"} state
 * @param {string} text
 */
export function show(state, text = "") {
    document.body.dataset.state = state;
    find(state === "text" ? "#text" : "#status", HTMLElement).textContent = text;
    find("#controls", HTMLElement).inert = state !== "running";
}

export function isRunning() {
    return document.body.dataset.state === "running";
}

/** @param {unknown} error */
export function showFailure(error) {
    show("text", `lesson_17: ${error instanceof Error ? error.message : error}`);
}

/**
 * @template Value
 * @param {Outcome<Value>} outcome
 * @returns {Value | undefined} nothing after a failure, which is then on the page
 */
export function check(outcome) {
    // A call can meet the loss of the context before its event has come.
    const isLost = () => isRunning() && find("canvas", HTMLCanvasElement).getContext("webgl2")?.isContextLost();
    if (outcome.failure !== undefined && !isLost()) {
        showFailure(outcome.failure);
    }
    return outcome.value;
}

/** @param {string} message one that the desktop would print; it stays over the globe until it is dismissed */
export function addNote(message) {
    const notes = find("#notes", HTMLElement);
    const text = message.replace(/^(note|warning): (.)/, (_all, _kind, letter) => letter.toUpperCase());
    if ([...notes.querySelectorAll("p")].some((old) => old.textContent === text)) {
        return;
    }
    const dismiss = make("button", { type: "button", "aria-label": "Dismiss" }, "×");
    const note = make("div", {}, make("p", {}, text), dismiss);
    dismiss.addEventListener("click", () => {
        note.remove();
        (notes.querySelector("button") ?? find("canvas", HTMLElement)).focus();
    });
    notes.append(note);
}
