// Every page of the docs. The text needs none of this, and the larger parts load only when they are wanted.
import { runContents } from "./contents.js";
import { find, loadScript, whenNear } from "./dom.js";
import { GlobeFrame } from "./globe-frame.js";
import { keepOffline } from "./offline.js";
import { makeTabs } from "./tabs.js";

/** @type {Map<string, Promise<unknown>>} */
const loading = new Map();

/**
 * @param {string} script
 * @param {Element} status where a failure is told
 */
function loadOnce(script, status) {
    loading.set(script, loading.get(script) ?? loadScript(script));
    loading.get(script)?.catch((error) => {
        status.textContent = error.message;
    });
}

function offerSearch() {
    const dialog = find("#search", HTMLDialogElement);
    const open = () => {
        dialog.showModal();
        find("input", HTMLInputElement, dialog).select();
        loadOnce("search.js", find("[role=status]", HTMLElement, dialog));
    };
    find("#open-search", HTMLElement).addEventListener("click", open);
    dialog.addEventListener("click", ({ target }) => {
        if (target === dialog || (target instanceof Element && target.closest("a, button"))) {
            dialog.close();
        }
    });
    addEventListener("keydown", (event) => {
        const isTyping = event.target instanceof Element && event.target.closest("input, select, [contenteditable]");
        if (event.key === "/" && !isTyping && !dialog.open) {
            event.preventDefault();
            open();
        }
    });
}

document.documentElement.classList.add("scripted");
runContents();
offerSearch();
for (const figure of document.querySelectorAll(".step")) {
    makeTabs(figure);
    whenNear(figure, () => loadOnce("calls.js", find(".position", HTMLElement, figure)));
}
for (const figure of document.querySelectorAll("[data-globe]")) {
    whenNear(figure, () => GlobeFrame.canRunIn(figure) && new GlobeFrame(figure, figure.getAttribute("data-globe") ?? ""));
}
for (const figure of document.querySelectorAll("#editor")) {
    whenNear(figure, () => GlobeFrame.canRunIn(figure) && loadOnce("editor.js", find(".verdict", HTMLElement, figure)));
}
addEventListener("load", keepOffline);
