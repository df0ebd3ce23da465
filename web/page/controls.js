// The form of earth.html. A control's name is what web/program/Controls.cpp knows it by.
import { find, make } from "./dom.js";
import { check, isRunning } from "./status.js";

const DAY_SECONDS = 86_400;

/** @param {number} seconds since 1970 */
function splitTime(seconds) {
    const date = new Date(seconds * 1000);
    const findNewYear = (/** @type {number} */ ahead) => new Date(0).setUTCFullYear(date.getUTCFullYear() + ahead) / 1000;
    const day = Math.floor((seconds - findNewYear(0)) / DAY_SECONDS);
    const midnight = findNewYear(0) + day * DAY_SECONDS;
    return { date, day, midnight, daysInYear: (findNewYear(1) - findNewYear(0)) / DAY_SECONDS };
}

/**
 * A browser moves a slider as soon as a finger lands on it, though that may be the start of a scroll. So a touch
 * counts only once it has gone sideways, or has ended as a tap.
 * @param {HTMLInputElement} slider
 * @param {() => void} take
 * @param {() => void} putBack
 */
function watchSlider(slider, take, putBack) {
    /** @type {PointerEvent | null} */
    let unsure = null;
    const settle = (/** @type {() => void} */ action) => {
        if (unsure) {
            unsure = null;
            action();
        }
    };
    slider.addEventListener("pointerdown", (event) => {
        unsure = event.pointerType === "mouse" ? null : event;
    });
    slider.addEventListener("pointermove", ({ x, y }) =>
        unsure && Math.abs(x - unsure.x) > 8 + Math.abs(y - unsure.y) && settle(take));
    slider.addEventListener("pointerup", ({ y }) => unsure && Math.abs(y - unsure.y) < 8 && settle(take));
    // After a swipe the slider may still move, in Firefox even as the finger lifts.
    for (const name of ["pointerup", "touchend", "touchcancel"]) {
        slider.addEventListener(name, () => setTimeout(() => settle(putBack), 100));
    }
    slider.addEventListener("input", () => unsure || take());
}

export class Controls {
    #form = find("#controls", HTMLFormElement);
    #refusal = make("p", { id: "refusal", class: "refusal", role: "alert" });
    #markersShown = "";
    #program;
    #wake;
    #haveWholeMaps;

    /**
     * @param {Program} program
     * @param {() => void} wake is called after each change
     * @param {() => Promise<void>} haveWholeMaps
     */
    constructor(program, wake, haveWholeMaps) {
        this.#haveWholeMaps = haveWholeMaps;
        this.#program = program;
        this.#wake = wake;
        this.#form.addEventListener("submit", (event) => event.preventDefault());
        this.#form.addEventListener("focusout", () => setTimeout(() => this.refresh()));
        for (const field of this.#form.querySelectorAll("input")) {
            if (field.name && field.type === "range") {
                watchSlider(field, () => this.#slide(field), () => this.refresh(null));
            } else if (field.name) {
                field.addEventListener("change", () =>
                    this.#change(field, field.name, field.type === "checkbox" && !field.checked ? "" : field.value));
            }
        }
        const look = find("select", HTMLSelectElement, this.#form);
        look.addEventListener("change", () => this.#change(look, look.name, look.value));
        for (const button of this.#form.querySelectorAll("button")) {
            if (button.name) {
                button.addEventListener("click", () => this.#change(button, button.name, ""));
            }
        }
        this.#offerSharing();
    }

    /** @param {Element | null} inUse keeps its value, so that nothing changes under the user's hand */
    refresh(inUse = document.activeElement) {
        if (this.#form.hidden) {
            return;
        }
        const { values, markers, seconds, isPlaying } = this.#program.getView();
        const { date, day, midnight, daysInYear } = splitTime(seconds);
        /** @type {Record<string, string>} */
        const shown = { ...values, day: String(day), hour: String((seconds - midnight) / 60), marker: "" };
        /** @type {Record<string, string>} */
        const spoken = {
            day: date.toLocaleDateString("en-GB", { day: "numeric", month: "long", timeZone: "UTC" }),
            hour: `${values.time.slice(11, 16)} UTC`,
        };
        find("[name=day]", HTMLInputElement).max = String(daysInYear - 1);
        for (const field of this.#form.querySelectorAll("input")) {
            if (field.type === "checkbox" && field.name) {
                field.checked = shown[field.name] !== "";
                field.disabled = field.classList.contains("real") && values.look !== "real";
            } else if (field.name && field !== inUse) {
                field.value = shown[field.name];
                field.ariaValueText = spoken[field.name] ?? null;
            }
        }
        const [look, play] = [find("select", HTMLSelectElement), find("[name=play]", HTMLElement)];
        // To touch these needlessly would close the open list, and lose a click that is under way.
        if (look !== inUse && look.value !== values.look) {
            look.value = values.look;
        }
        if (play.textContent !== (isPlaying ? "Pause" : "Play")) {
            play.textContent = isPlaying ? "Pause" : "Play";
        }
        this.#listMarkers(markers);
    }

    /**
     * @param {Element} control
     * @param {string} name
     * @param {string} text
     */
    #change(control, name, text) {
        const isEmptied = control.matches("input:not([type])") && text.trim() === "";
        const { failure } = isEmptied ? {} : this.#program.change(name, text);
        this.#refusal.remove();
        this.#form.querySelector("[aria-describedby]")?.removeAttribute("aria-describedby");
        this.#tell("");
        // The field goes back to the true value, and the message keeps what was typed.
        if (failure !== undefined) {
            const correct = make("button", { type: "button" }, "Correct it");
            correct.addEventListener("click", () => control instanceof HTMLInputElement && this.#retype(control, text));
            this.#refusal.replaceChildren(`Cannot take '${text}': ${failure}. `, correct);
            (control.closest(".row") ?? control.closest("label") ?? control).after(this.#refusal);
            control.setAttribute("aria-describedby", this.#refusal.id);
            this.#refusal.scrollIntoView({ block: "nearest" });
        }
        this.refresh(null);
        this.#wake();
    }

    /**
     * @param {HTMLInputElement} field
     * @param {string} text
     */
    #retype(field, text) {
        field.focus();
        field.value = text;
    }

    /** @param {HTMLInputElement} slider moves the day within its year, or the time within its day */
    #slide(slider) {
        const { seconds } = this.#program.getView();
        const { day, midnight } = splitTime(seconds);
        const value = slider.valueAsNumber;
        const wanted = slider.name === "day" ? seconds + (value - day) * DAY_SECONDS : midnight + 60 * value;
        this.#change(slider, "time", `@${Math.floor(wanted)}`);
    }

    /** @param {string[]} labels */
    #listMarkers(labels) {
        if (JSON.stringify(labels) === this.#markersShown) {
            return;
        }
        this.#markersShown = JSON.stringify(labels);
        find("#markers", HTMLElement).replaceChildren(...labels.map((label, index) => {
            const button = make("button", { type: "button", "aria-label": `Remove ${label}` }, `${label} ×`);
            button.addEventListener("click", () => {
                this.#change(button, "unmark", String(index));
                (this.#form.querySelector("#markers button") ? find("#markers button", HTMLElement)
                    : find("summary", HTMLElement)).focus();
            });
            return make("li", {}, button);
        }));
    }

    #offerSharing() {
        find("#save", HTMLElement).addEventListener("click", async () => {
            await this.#haveWholeMaps();
            if (!isRunning()) {
                return;
            }
            // On a phone the open sheet would halve the picture.
            const { style } = find("#stage", HTMLElement);
            const setEdges = (/** @type {string} */ edge) => {
                style.top = style.bottom = edge;
                dispatchEvent(new Event("resize"));
            };
            setEdges("0");
            check(this.#program.savePicture(find("#transparent", HTMLInputElement).checked));
            setEdges("");
            this.#wake();
        });
        find("#copy-link", HTMLElement).addEventListener("click", () =>
            this.#copy("link", new URL(this.#program.getView().query, location.href).href));
        find("#copy-command", HTMLElement).addEventListener("click", () => {
            const { posixCommand, windowsCommand } = this.#program.getView();
            this.#copy("command line", navigator.userAgent.includes("Windows") ? windowsCommand : posixCommand);
        });
    }

    /**
     * @param {string} what
     * @param {string} text
     */
    async #copy(what, text) {
        try {
            await navigator.clipboard.writeText(text); // which a host without HTTPS lacks
            this.#tell(`The ${what} is copied.`);
        } catch {
            this.#tell(`The browser allows no copying. Here is the ${what}, to copy by hand.`, text);
        }
    }

    /**
     * @param {string} message
     * @param {string} uncopied
     */
    #tell(message, uncopied = "") {
        const [line, field] = [find("#shared", HTMLElement), find("#to-copy", HTMLInputElement)];
        line.textContent = message;
        line.classList.toggle("failed", uncopied !== "");
        field.value = uncopied;
        field.hidden = uncopied === "";
        if (uncopied) {
            field.focus();
            field.select();
        } else if (message) {
            line.scrollIntoView({ block: "nearest" });
        }
    }
}
