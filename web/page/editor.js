// The tutorial's exercises: classic.frag in an editor, beside the globe that it draws.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { shader } from "@codemirror/legacy-modes/mode/clike";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { download, find } from "./dom.js";
import { keep, recall } from "./drafts.js";
import { GlobeFrame } from "./globe-frame.js";
import { MAX_TURNS } from "./loops.js";

const PAUSE_IN_TYPING_MS = 300;

const figure = find("#editor", HTMLElement);
const choice = find("select", HTMLSelectElement, figure);
const editor = new EditorView({ parent: find(".editor", HTMLElement, figure) });
let exercise = EXERCISES.find(({ name }) => name === recall("chosen")) ?? EXERCISES[0];
let timer = 0;

const getText = () => editor.state.doc.toString();
const getScene = () => recall(`view ${exercise.name}`) ?? exercise.query;

/**
 * @param {string} text
 * @param {"" | "good" | "done" | "failed"} kind
 */
function say(text, kind = "") {
    Object.assign(find(".verdict", HTMLElement, figure), { textContent: text, className: `verdict ${kind}` });
}

/** @param {boolean} isDone a tick, once earned, stays */
function markDone(isDone = false) {
    if (isDone) {
        keep(`done ${exercise.name}`, "yes");
    }
    for (const option of choice.options) {
        option.text = option.text.replace(/ ✓$/, "") + (recall(`done ${option.value}`) ? " ✓" : "");
    }
}

/** @param {Verdict} verdict */
function showVerdict({ problem = "", hasLoops, isBlack, isDone = false }) {
    const text = editor.state.doc;
    const diagnostics = [...problem.matchAll(/classic\.frag:(\d+):? *(.*)/g)].map(([, number, message]) => {
        const { from, to } = text.line(Math.min(Math.max(Number(number), 1), text.lines));
        return { from, to, message, severity: /** @type {const} */ ("error") };
    });
    editor.dispatch(setDiagnostics(editor.state, diagnostics));
    markDone(isDone);
    if (!problem) {
        keep(`good ${exercise.name}`, getText());
    }
    const limit = hasLoops ? ` Loops stop after ${MAX_TURNS} turns in all.` : "";
    if (problem) {
        // On a phone there is room for little more than the error itself.
        say(problem.replace(/^cannot compile .*\n/, "").replaceAll("shaders/classic", "classic"), "failed");
    } else if (isDone) {
        say(`Done: that is the picture which the exercise asks for.${limit}`, "done");
    } else if (isBlack) {
        say(`Your shader runs, but all that it draws is black. Does main write to fragmentColour?${limit}`, "failed");
    } else {
        const whose = getText() === CLASSIC_SHADER ? "The original" : "Your shader";
        say(`${whose} is drawing.${limit}${exercise.answer === undefined ? "" : " The exercise is not done yet."}`, "good");
    }
}

// The draft may be broken, and then the last one that drew should be seen.
function restoreGlobe() {
    globe.send({ scene: getScene() });
    const good = recall(`good ${exercise.name}`) ?? exercise.start;
    if (good !== getText()) {
        globe.send({ shader: good, exercise });
    }
}

function tryShader() {
    clearTimeout(timer);
    if (figure.dataset.state === "running") {
        say("Compiling…");
        timer = window.setTimeout(() => globe.send({ shader: getText(), exercise }), PAUSE_IN_TYPING_MS);
    } else {
        say(figure.dataset.state === "loading" ? "Earth is loading…" : "Nothing is drawing; the globe says why.");
    }
}

const globe = new GlobeFrame(figure, `earth.html?step=5&no-panel&${exercise.query}#editor`, (message) => {
    if (message.state === "running") {
        restoreGlobe();
    }
    if (message.state) {
        tryShader();
    } else if (message.query) {
        keep(`view ${exercise.name}`, message.query);
    } else if (message.verdict && message.shader === getText() && message.name === exercise.name) {
        showVerdict(message.verdict);
    }
});

const extensions = [
    lineNumbers(),
    lintGutter(),
    history(),
    bracketMatching(),
    indentUnit.of("    "),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    StreamLanguage.define(shader),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "classic.frag", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) {
            find(".unkept", HTMLElement, figure).hidden = keep(`draft ${exercise.name}`, getText());
            tryShader();
        }
    }),
];

// The exercises are all in main, at the end.
const showMain = () => requestAnimationFrame(() => editor.scrollDOM.scrollTo(0, editor.scrollDOM.scrollHeight));

function openExercise() {
    choice.value = exercise.name;
    for (const task of figure.querySelectorAll(".task")) {
        task.classList.toggle("chosen", task.getAttribute("data-exercise") === exercise.name);
    }
    editor.setState(EditorState.create({ doc: recall(`draft ${exercise.name}`) ?? exercise.start, extensions }));
    restoreGlobe();
    showMain();
    markDone();
    tryShader();
}

choice.addEventListener("change", () => {
    exercise = EXERCISES[choice.selectedIndex];
    keep("chosen", exercise.name);
    openExercise();
});
find(".reset", HTMLButtonElement, figure).addEventListener("click", () => {
    editor.dispatch({
        changes: { from: 0, to: editor.state.doc.length, insert: exercise.start },
        annotations: isolateHistory.of("full"), // so that Undo brings the edits back
    });
    keep(`view ${exercise.name}`, exercise.query);
    globe.send({ scene: exercise.query });
    showMain();
});
find(".download", HTMLButtonElement, figure).addEventListener("click", () =>
    download("classic.frag", new Blob([getText()], { type: "application/octet-stream" })));
figure.classList.add("editing");
openExercise();
