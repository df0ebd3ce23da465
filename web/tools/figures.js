// The tutorial's figures that a script brings to life. With none, each says what is missing and has no control.
import { highlight } from "./code.js";
import { escape } from "./templates.js";

const DAYLIGHT = "no-panel&time=2026-05-10T13:00Z";
const POSTER = '<div class="globe"><img src="figures/result.jpg" alt="Earth in the classic look" loading="lazy"></div>';
const PAUSE = '<button type="button" class="pause">Play</button>';

/** @param {string} what */
function renderLacks(what) {
    return `<p class="lacks no-script">${what} needs JavaScript, so here is a picture.</p>
<p class="lacks no-webgl">${what} needs WebGL 2, which this browser does not give. So here is a picture.</p>`;
}

/**
 * @param {string} step
 * @param {string} name which no other globe of the page has
 */
export function renderGlobe(step, name) {
    return `<div class="live" data-name="${name}" data-globe="${escape(`earth.html?step=${step}&${DAYLIGHT}`)}">${POSTER}
${renderLacks("The live globe")}<div class="tools"><span>Step ${step}, live: the same C++ and shaders, on WebGL 2.
Drag to turn Earth. Pinch to zoom, or click it and scroll.</span>${PAUSE}</div></div>\n`;
}

/** @param {(Exercise & {title: string, html: string})[]} exercises */
export function renderEditor(exercises) {
    const options = exercises.map(({ name, title }) => `<option value="${name}">${escape(title)}</option>`);
    const tasks = exercises.map(({ name, html }) => `<div class="task" data-exercise="${name}">${html}</div>`);
    return `<div class="live" id="editor" data-name="Your shader">
<div class="tools"><span>Or do them here, with nothing to install:</span><select aria-label="Exercise">${options.join("")}</select>
${PAUSE}<button type="button" class="reset">Start again</button>
<button type="button" class="download">Download</button></div>
<div class="tasks">${tasks.join("\n")}
<p class="unkept" role="alert" hidden>This browser keeps nothing for the page. Download your draft before you leave.</p></div>
${POSTER}${renderLacks("The editor")}<div class="verdict" role="status" tabindex="0"></div><div class="editor"></div></div>\n`;
}

/**
 * @param {import("./steps.js").Line[]} lines
 * @param {string} language
 */
function renderChanges(lines, language) {
    const html = lines.map(({ text, change }) => {
        const tag = { added: "ins", removed: "del", heading: "b" }[change ?? ""] ?? "span";
        return `<${tag}>${tag === "b" ? escape(text) : highlight(text, language)}\n</${tag}>`;
    });
    return `<pre class="changes" tabindex="0"><code>${html.join("")}</code></pre>`;
}

/**
 * @param {import("./steps.js").Step} step
 * @param {string} driver on which the calls were recorded
 */
export function renderStep({ name, summary, context, isLive, listings }, driver) {
    const panel = (/** @type {string} */ tab, /** @type {string} */ html) => `<section data-tab="${tab}">${html}</section>\n`;
    const calls = `<p class="lacks no-script">Stepping through the calls needs JavaScript.
<code>lesson_17 --step ${name} --list-calls</code> prints them.</p>
<div class="tools"><button type="button" class="back">Back</button><button type="button" class="next">Next</button>
<button type="button" class="new">Next new call</button><span class="position" role="status"></span></div>
<div class="recording"><div class="calls" role="listbox" tabindex="0" aria-label="The calls of step ${name}"></div>
<div class="state" role="group" tabindex="0" aria-label="The state after the chosen call"></div></div>
<p class="origin">A recording of the desktop program on ${escape(driver)}, OpenGL ${escape(context)}.
${isLive ? "" : "WebGL has no legacy OpenGL, so this step cannot run here."}</p>`;
    return `<div class="step" id="step-${name}" data-name="Step ${name}">
<p class="summary"><b>Step ${name}</b> ${escape(summary)}</p>
${isLive ? panel("Live", renderGlobe(name, `Step ${name}`)) : ""}
${listings.map(({ title, language, lines }) => panel(title, renderChanges(lines, language))).join("")}
${panel("Calls", calls)}</div>\n`;
}
