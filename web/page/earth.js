// earth.html: loads the program and runs it, on its own with the controls, or in a frame of the tutorial.
import { Controls } from "./controls.js";
import { download, find, hasWebGl2 } from "./dom.js";
import { followView } from "./follow.js";
import { shareInput } from "./input.js";
import { loadProgram, loadWholeMaps } from "./load.js";
import { Loop } from "./loop.js";
import { keepOffline } from "./offline.js";
import { readQuery } from "./query.js";
import { addNote, check, isRunning, show, showFailure } from "./status.js";
import { Trial } from "./trial.js";

const canvas = find("canvas", HTMLCanvasElement);
const isEmbedded = parent !== window;
const hasEditor = isEmbedded && location.hash === "#editor";
const parameters = readQuery(location.search);
const findParameter = (/** @type {string} */ wanted) => parameters.find(([name]) => name === wanted);

/** @type {Program} */
let program;
/** @type {Promise<void> | undefined} */
let wholeMaps;
let wake = () => {};

/** Fetches them once. If they do not come, the small ones stay. */
function haveWholeMaps() {
    wholeMaps ??= loadWholeMaps(program).catch((error) => addNote(`Earth stays blurred: ${error.message}`));
    return wholeMaps;
}

/** @type {Host} */
const host = {
    canvas,
    // All that a running globe prints is the name of a picture that it has saved.
    print(path) {
        download("earth.png", new Blob([program.FS.readFile(path)], { type: "image/png" }));
        program.FS.unlink(path);
    },
    printErr: (line) => console.info(line),
    log: hasEditor ? () => {} : addNote, // the editor has its own line for what is wrong
    setSize(width, height) {
        Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    },
    toggleFullscreen() {
        const change = document.fullscreenElement ? document.exitFullscreen() : document.body.requestFullscreen?.();
        change?.catch(() => {});
    },
    async askForPicture() {
        await haveWholeMaps();
        if (isRunning()) {
            check(program.savePicture(false));
            wake();
        }
    },
};

/** @param {FromGlobe} message under file:// no page has an origin to name */
function tellTutorial(message) {
    if (isEmbedded) {
        parent.postMessage(message, "*");
    }
}

function surviveLostContext() {
    canvas.addEventListener("webglcontextlost", (event) => {
        event.preventDefault(); // or the browser would not bring it back
        program.loseContext();
        show("lost", "The browser has taken the graphics context away. Earth returns when it is back.");
    });
    canvas.addEventListener("webglcontextrestored", () => {
        if (check(program.restoreContext())) {
            show("running");
            wake();
        }
    });
}

/**
 * @param {Trial} [trial]
 * @returns {() => void} what follows each frame
 */
function serveTutorial(trial) {
    addEventListener("message", (/** @type {MessageEvent<ToGlobe>} */ { source, data }) => {
        if (source !== parent || !isRunning()) {
            return;
        }
        if (data.togglesPlay) {
            program.change("play", "");
        } else if (data.scene !== undefined) {
            check(program.openScene(readQuery(data.scene)));
        } else if (trial && data.shader !== undefined && data.exercise) {
            const { shader, exercise } = data;
            tellTutorial({ shader, name: exercise.name, verdict: trial.judge(shader, exercise) });
        }
        wake();
    });
    const follow = followView(program, (query) => tellTutorial({ query }));
    let wasPlaying = false;
    return () => {
        follow();
        if (wasPlaying !== program.getView().isPlaying) {
            wasPlaying = !wasPlaying;
            tellTutorial({ isPlaying: wasPlaying });
        }
    };
}

/** @returns {() => void} what follows each frame */
function offerControls() {
    const controls = new Controls(program, wake, haveWholeMaps);
    const [button, form] = [find("#panel", HTMLElement), find("#controls", HTMLElement)];
    let isBare = Boolean(findParameter("no-panel"));
    const setShown = (/** @type {boolean} */ isShown) => {
        isBare &&= !isShown;
        form.hidden = !isShown;
        button.setAttribute("aria-expanded", String(isShown));
        document.body.classList.toggle("with-controls", isShown);
        controls.refresh();
        dispatchEvent(new Event("resize")); // SDL looks at the canvas's size only then
    };
    button.addEventListener("click", () => setShown(form.hidden));
    form.addEventListener("keydown", ({ key }) => {
        if (key === "Escape") {
            button.focus();
            setShown(false);
        }
    });
    // On a phone they would take half of the screen.
    setShown(!isBare && innerWidth >= 640 && innerHeight >= 520);

    // A reload keeps these two. They are about this screen, so a copied link leaves them out.
    const size = canvas.style.width && `&size=${parseInt(canvas.style.width)}x${parseInt(canvas.style.height)}`;
    const follow = followView(program, (query) =>
        history.replaceState(null, "", query + size + (isBare ? "&no-panel" : "")));
    return () => {
        follow();
        controls.refresh();
    };
}

function offerHelp() {
    const [button, help] = [find("#open-help", HTMLElement), find("#help", HTMLDialogElement)];
    button.hidden = false;
    button.addEventListener("click", () => help.showModal());
    if (findParameter("help")) {
        help.showModal();
    }
}

/** @param {Trial} [trial] */
function run(trial) {
    const loop = new Loop(canvas, () => {
        const hasDrawn = isRunning() && check(program.runOnce()) === true;
        if (hasDrawn) {
            afterFrame();
        }
        return hasDrawn;
    });
    wake = () => loop.wake();
    const afterFrame = isEmbedded ? serveTutorial(trial) : offerControls();
    surviveLostContext();
    show("running");
}

const waitForPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function main() {
    document.body.classList.toggle("embedded", isEmbedded);
    new MutationObserver(() => tellTutorial({ state: document.body.dataset.state }))
        .observe(document.body, { attributeFilter: ["data-state"] });
    offerHelp();
    if (!hasWebGl2()) {
        show("unsupported", "This browser gives no WebGL 2, so here is a picture in place of the live globe.");
        return;
    }
    // With no-panel, the buttons too stay out of the picture until the user stirs.
    document.body.classList.toggle("bare", Boolean(findParameter("no-panel")));
    for (const name of ["pointerdown", "keydown"]) {
        addEventListener(name, () => document.body.classList.remove("bare"), { capture: true, once: true });
    }
    if (matchMedia("(prefers-reduced-motion)").matches && !findParameter("speed")) {
        parameters.push(["speed", "1"]);
    }

    show("loading", "Loading Earth…");
    program = await loadProgram(host, (fraction) => {
        find("progress", HTMLProgressElement).value = 0.9 * fraction;
    });
    // These compare pictures or time them, so the maps must not change under them.
    if (hasEditor || findParameter("benchmark")) {
        await haveWholeMaps();
    }
    show("loading", "Decoding the maps…");
    await waitForPaint();

    const trial = hasEditor ? new Trial(program) : undefined;
    shareInput(isEmbedded);
    const printed = check(program.start(parameters.filter(([name]) => name !== "help"), hasEditor));
    if (printed) {
        show("text", printed);
    } else if (printed === "") {
        run(trial);
        await waitForPaint();
        await haveWholeMaps();
        wake();
    }
}

// The rest of the site must not hold up the first globe.
main().catch(showFailure).then(() => isEmbedded || keepOffline());
