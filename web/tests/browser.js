// A real browser, a plain host for the site, and pages that record what goes wrong.
import axe from "axe-core";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

export const BROWSER = process.env.BROWSER_NAME ?? "chromium";
export const SITE = fileURLToPath(new URL("../../build/site", import.meta.url));
export const FROM_FILES = pathToFileURL(SITE).href;
export const LAPTOP = { width: 1280, height: 800, deviceScaleFactor: 1 };
export const NARROW = { width: 320, height: 568, deviceScaleFactor: 1, hasTouch: true };
export const PHONE = { width: 360, height: 700, deviceScaleFactor: 2, hasTouch: true };

// It only stops a hung test, and measures nothing.
const PATIENCE_MS = 120_000;
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

const which = (name) => execFileSync("which", [name], { encoding: "utf8" }).trim();

// Neither browser may call home, or look up any name.
const CHROMIUM_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync",
    "--disable-quic", "--no-first-run", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ...process.getuid() === 0 ? ["--no-sandbox"] : []];
const FIREFOX_QUIET = {
    "network.dns.disabled": true,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.trr.mode": 5,
    "dom.push.connection.enabled": false,
    "media.gmp-manager.updateEnabled": false,
};

/** Chromium draws with its own SwiftShader unless it is to use Mesa. Firefox always uses Mesa, and needs a display. */
export function launch({ usesMesa = false, hasWebGl2 = true, isDark = false } = {}) {
    if (BROWSER === "firefox") {
        return puppeteer.launch({
            browser: "firefox",
            executablePath: which("firefox-esr"),
            headless: false,
            extraPrefsFirefox: {
                ...FIREFOX_QUIET,
                "webgl.force-enabled": true,
                "webgl.enable-webgl2": hasWebGl2,
                "dom.w3c_touch_events.enabled": 1,
                "layout.css.prefers-color-scheme.content-override": isDark ? 0 : 1,
            },
        });
    }
    return puppeteer.launch({
        executablePath: which("chromium"),
        headless: !usesMesa,
        args: [
            ...CHROMIUM_QUIET,
            ...usesMesa ? ["--use-angle=gl", "--ignore-gpu-blocklist"] : ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
            ...hasWebGl2 ? [] : ["--disable-webgl2"],
            ...isDark ? ["--force-dark-mode"] : [],
        ],
    });
}

/**
 * The site in a folder of a host that knows few types. `meddle` may delay a request, refuse it with false, or name
 * another file. Unless it `isInstallable`, the worker does nothing, which spares each test a copy of the site.
 */
export async function serve(meddle = () => true, { isInstallable = false } = {}) {
    const server = http.createServer(async (request, response) => {
        const name = decodeURI(new URL(request.url, "http://host").pathname).replace("/lesson/", "") || "index.html";
        const answer = await meddle(path.join(SITE, name));
        const file = typeof answer === "string" ? answer : path.join(SITE, name);
        if (answer === false || !fs.existsSync(file)) {
            response.writeHead(404).end();
        } else {
            response.writeHead(200, { "Content-Type": TYPES[path.extname(file)] ?? "application/octet-stream" });
            response.end(name === "worker.js" && !isInstallable ? "" : fs.readFileSync(file));
        }
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    server.unref();
    return `http://127.0.0.1:${server.address().port}/lesson`;
}

/** A browser and a host for all the tests of a file. */
export async function openForFile() {
    const browser = await launch();
    after(() => browser.close());
    return { browser, host: await serve() };
}

// Runs in each page and frame before its own scripts.
function countDraws() {
    const { prototype } = window.WebGL2RenderingContext ?? WebGLRenderingContext;
    const { drawElements } = prototype;
    window.draws = 0;
    prototype.drawElements = function (...values) {
        ++window.draws;
        return drawElements.apply(this, values);
    };
}

/**
 * Runs `action` on a new page, which must then have logged no error and asked no other host for anything.
 * @returns what `action` does
 */
export async function withPage(browser, url, viewport, action, { allowedErrors = /^$/ } = {}) {
    const page = await browser.newPage();
    const errors = [];
    const home = url.slice(0, url.lastIndexOf("/", url.indexOf(".html")));
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("request", (request) => {
        if (!request.url().startsWith(home) && !/^(blob|data):|^http:\/\/127\.0\.0\.1:\d+\/favicon\.ico$/.test(request.url())) {
            errors.push(`a request for ${request.url()}`);
        }
    });
    try {
        await page.setViewport(BROWSER === "firefox" ? { ...viewport, hasTouch: undefined } : viewport);
        await page.evaluateOnNewDocument(countDraws);
        await page.goto(url, { waitUntil: "domcontentloaded" });
        const result = await action(page);
        assert.deepEqual(errors.filter((error) => !allowedErrors.test(error)), []);
        return result;
    } finally {
        await page.close();
    }
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Repeats a check until it passes, and in the end fails as it does. */
export async function eventually(check) {
    for (const end = Date.now() + PATIENCE_MS / 4; ; await sleep(200)) {
        try {
            return await check();
        } catch (error) {
            if (Date.now() > end) {
                throw error;
            }
        }
    }
}

/** Waits until earth.html, in a page or a frame, has done loading, and gives its state and its words. */
export async function waitForGlobe(frame) {
    await frame.waitForSelector('body[data-state]:not([data-state="loading"])');
    return frame.evaluate(() => ({
        state: document.body.dataset.state,
        text: document.querySelector(document.body.dataset.state === "text" ? "#text" : "#status").textContent,
    }));
}

export async function waitForEarth(frame) {
    assert.deepEqual(await waitForGlobe(frame), { state: "running", text: "" });
    await eventually(async () => assert.ok(await frame.evaluate(() => window.draws) > 0, "nothing is drawn"));
}

/** Whether a globe draws within a second. */
export async function isDrawing(frame) {
    const before = await frame.evaluate(() => window.draws);
    await sleep(1000);
    return await frame.evaluate(() => window.draws) > before;
}

export const waitForRest = (frame) => eventually(async () => assert.ok(!await isDrawing(frame), "it goes on drawing"));

export async function loseContext(frame) {
    await frame.evaluate(() => {
        window.loss = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context");
        window.loss.loseContext();
    });
    await frame.waitForSelector('body[data-state="lost"]');
}

export async function restoreContext(frame) {
    await frame.evaluate(() => window.loss.restoreContext());
    await frame.waitForSelector('body[data-state="running"]');
}

export const readText = (page, selector) => page.$eval(selector, (element) => element.innerText);

export const expectText = (page, selector, pattern) =>
    eventually(async () => assert.match(await readText(page, selector), pattern));

export const scrollTo = (page, selector, block = "center") =>
    page.$eval(selector, (element, where) => element.scrollIntoView({ block: where }), block);

/** Brings a figure of the tutorial into view, and gives its globe's frame once that draws. */
export async function findGlobe(page, figure) {
    await scrollTo(page, figure);
    const frame = await (await page.waitForSelector(`${figure} iframe`)).contentFrame();
    await waitForEarth(frame);
    return frame;
}

export async function pressWith(page, modifier, key) {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
}

/** Gives the name and the bytes of the file that the action downloads. */
export async function catchDownload(page, action) {
    await page.evaluate(() => {
        window.saved = null;
        HTMLAnchorElement.prototype.click = async function () {
            window.saved = [this.download, [...new Uint8Array(await (await fetch(this.href)).arrayBuffer())]];
        };
    });
    await action();
    const [name, bytes] = await (await page.waitForFunction(() => window.saved)).jsonValue();
    return { name, bytes: Buffer.from(bytes) };
}

/** axe-core's rules for WCAG 2 A and AA and its best practices, on the page or on a part of it. */
export async function expectAccessible(page, part = "html") {
    await page.evaluate(axe.source);
    const faults = await page.evaluate(async (selector) => (await window.axe.run(selector, { iframes: false, preload: false })).violations
        .map(({ id, nodes }) => `${id}, ${nodes.length} times: ${nodes[0].html} ${nodes[0].failureSummary}`), part);
    assert.deepEqual(faults, []);
}
