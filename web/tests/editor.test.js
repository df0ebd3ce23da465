// The tutorial's editor and its exercises.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { limitLoops } from "../page/loops.js";
import { catchDownload, expectAccessible, expectText, findGlobe, FROM_FILES, LAPTOP, loseContext, NARROW, openForFile,
    pressWith, readText, restoreContext, scrollTo, serve, withPage } from "./browser.js";
import { drawOnDesktop, expectPicture, photograph } from "./pictures.js";

const ORIGINAL = fs.readFileSync(new URL("../../shaders/classic.frag", import.meta.url), "utf8");
const CRESCENT = "step=5&sun=0,0&look-at=0,-150&speed=0";
const addToMain = (line) => ORIGINAL.replace(/\}[^}]*$/, `${line}\n}\n`);
const addBefore = (text, line) => ORIGINAL.replace(text, `${line}\n${text}`);
const NORMALS = addToMain("fragmentColour = vec4(0.5 + 0.5 * up, 1.0);");

const { browser, host } = await openForFile();

const expectVerdict = (page, pattern) => expectText(page, ".verdict", pattern);

function withEditor(site, screen, action) {
    return withPage(browser, `${site}/index.html#editor`, screen, async (page) => {
        const frame = await findGlobe(page, "#editor");
        await expectVerdict(page, /drawing|Done/);
        return action(page, frame);
    });
}

const choose = async (page, index) =>
    page.select("#editor select", await page.$eval("#editor select", (select, at) => select.options[at].value, index));

async function paste(page, text) {
    await page.focus(".cm-content");
    await pressWith(page, "Control", "a");
    await page.evaluate((pasted) => document.querySelector(".cm-content").dispatchEvent(
        Object.assign(new Event("paste", { bubbles: true }), { clipboardData: { getData: () => pasted } })), text);
}

function drawShader(text, view, size) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "shaders-"));
    fs.writeFileSync(path.join(folder, "classic.frag"), text);
    const picture = drawOnDesktop(view, size, "--shaders", folder);
    fs.rmSync(folder, { recursive: true });
    return picture;
}

test("each kind of loop gets its count, and no line moves", () => {
    const count = "++loopTurnsSoFar <= 1000 && (";
    assert.equal(limitLoops("#if A\nint a;\n#endif\nvoid f() { for (;;) {} do {} while (g(1)); } // for (;;)\n"),
        `#if A\nint a;\n#endif\nint loopTurnsSoFar = 0; void f() { for (;${count}true);) {} do {} while (${count}g(1))); } // for (;;)\n`);
    assert.equal(limitLoops("void before() { for (int i = 0"), "void before() { for (int i = 0");
});

test("no edit stops the globe, and the verdict says what draws", () =>
    withEditor(FROM_FILES, LAPTOP, async (page, frame) => {
        await choose(page, 1);
        await expectVerdict(page, /original/);
        await scrollTo(page, "#editor");
        await photograph(page, "editor-laptop");
        await expectAccessible(page, "#editor");
        // On whole pixels, so that the browser does not resample the picture.
        await page.addStyleTag({ content: "#editor iframe { position: fixed; z-index: 9; inset: 56px 0 auto auto; " +
            "width: 300px; height: 200px }" });
        const expectGlobe = async (text, label) => {
            // Elsewhere the page may stand at half a pixel, and Firefox then cuts the picture out a row too low.
            await page.evaluate(() => window.scrollTo({ top: 0, behavior: "instant" }));
            await expectPicture(await page.$("#editor iframe"), drawShader(text, CRESCENT, { width: 300, height: 200 }), label);
        };
        await expectGlobe(ORIGINAL, "original");

        // One browser refuses to draw with no output, and another draws black.
        await paste(page, ORIGINAL.replace(/^ *fragmentColour = .*$/m, ""));
        await expectVerdict(page, /Does main write to fragmentColour/);
        await paste(page, addToMain("for (int i = 0; i < 9;) { fragmentColour.r += 0.0001; }"));
        await expectVerdict(page, /Your shader is drawing\. Loops stop/);
        await paste(page, NORMALS);
        await expectVerdict(page, /Your shader is drawing\. The/);
        await expectGlobe(NORMALS, "edited");

        const broken = addToMain("q;");
        await paste(page, broken);
        const line = broken.split("\n").indexOf("q;") + 1;
        await expectVerdict(page, new RegExp(`classic\\.frag:${line}\\b.*\\bq\\b[^]*last good shaders keep drawing`));
        assert.equal(await readText(page, ".cm-lintRange-error"), "q;");
        await expectGlobe(NORMALS, "broken");

        await loseContext(frame);
        await expectVerdict(page, /Nothing is drawing/);
        await restoreContext(frame);
        await expectVerdict(page, /last good/);
        await expectGlobe(NORMALS, "broken-and-restored");

        await page.$eval(".reset", (button) => button.click());
        await expectVerdict(page, /original/);
        assert.equal(await page.$(".cm-lintRange-error"), null);
        await expectGlobe(ORIGINAL, "reset");
    }));

test("an exercise is done by any right answer, and by no other", () =>
    withEditor(host, LAPTOP, async (page) => {
        const answers = [
            ["colour = (up + 1.0) / 2.0;", "colour = up;"].map((line) => addBefore("fragmentColour =", line)),
            ["1.0", "0.0"].map((factor) => ORIGINAL.replace("smoothstep(0.0, 0.1, daylight)", factor)),
            ["night += (0.3 - night) * surface.r;", "night *= 1.0 - surface.r;"].map((line) => addBefore("vec3 colour", line)),
            ["2.0", "3.0"].map((radii) => addBefore("vec3 toLight", `lightInView = ${radii} * lightInView + view[3];`)),
        ];
        for (const [index, [right, wrong]] of answers.entries()) {
            await choose(page, index);
            await paste(page, wrong);
            await expectVerdict(page, /Your shader .* not done yet/);
            await paste(page, right);
            await expectVerdict(page, /^Done/);
        }
        await scrollTo(page, "#editor");
        await photograph(page, "editor-done");
    }));

test("on a phone the error is in sight, and a new tab has the draft and its exercise", async () => {
    const site = await serve(); // another origin, with nothing stored
    const draft = addToMain("// mine\nq;");
    await withEditor(site, NARROW, async (page) => {
        await choose(page, 2);
        await paste(page, draft);
        await expectVerdict(page, /\bq\b/);
        // The upper half is what a keyboard leaves.
        await scrollTo(page, ".editor", "start");
        const { top, bottom } = await page.$eval(".verdict", (line) => line.getBoundingClientRect().toJSON());
        assert.ok(top >= 0 && bottom < NARROW.height / 2, `it is from ${top} to ${bottom}`);
        await photograph(page, "editor-narrow");
    });
    await withEditor(site, LAPTOP, async (page) => {
        assert.equal(await page.$eval("#editor select", (select) => select.selectedIndex), 2);
        const { name, bytes } = await catchDownload(page, () => page.click(".download"));
        assert.deepEqual([name, String(bytes)], ["classic.frag", draft]);
    });
});
