import { make } from "./dom.js";

/**
 * Turns the sections of a figure, which with no script stand one below the other, into tabs.
 * @param {Element} figure
 */
export function makeTabs(figure) {
    const panels = [...figure.querySelectorAll("section")];
    const tabs = panels.map((panel, index) => {
        const id = `${figure.id}-${index}`;
        Object.assign(panel, { id }).setAttribute("role", "tabpanel");
        panel.setAttribute("aria-labelledby", `${id}-tab`);
        return make("button", { type: "button", role: "tab", id: `${id}-tab`, "aria-controls": id }, panel.dataset.tab ?? "");
    });
    const choose = (/** @type {number} */ chosen) => tabs.forEach((tab, index) => {
        tab.setAttribute("aria-selected", String(index === chosen));
        tab.tabIndex = index === chosen ? 0 : -1;
        panels[index].hidden = index !== chosen;
    });
    tabs.forEach((tab, index) => {
        tab.addEventListener("click", () => choose(index));
        tab.addEventListener("keydown", (event) => {
            const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
            if (next !== undefined) {
                event.preventDefault();
                choose((next + tabs.length) % tabs.length);
                tabs[(next + tabs.length) % tabs.length].focus();
            }
        });
    });
    panels[0].before(make("div", { role: "tablist", "aria-label": figure.getAttribute("data-name") ?? "" }, ...tabs));
    choose(0);
}
