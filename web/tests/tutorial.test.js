// index.html and the other docs, as a reader meets them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { BROWSER, eventually, expectAccessible, expectText, findGlobe, FROM_FILES, isDrawing, LAPTOP, launch, NARROW,
    openForFile, PHONE, readText, scrollTo, serve, SITE, waitForRest, withPage } from "./browser.js";
import { getPsnr, getShare, photograph } from "./pictures.js";

const NO_PANNING = "Firefox does not scroll for injected touches";
const SCREENS = { laptop: LAPTOP, phone: NARROW };
const PAGES = fs.readdirSync(SITE).filter((name) => name.endsWith(".html") && name !== "earth.html");
const readSource = (file) => fs.readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");

const { browser, host } = await openForFile();

const listControls = (page, within) => page.$$eval(`${within} :is(button, select, input, [role=listbox])`, (controls) =>
    controls.filter((control) => control.checkVisibility()).map((control) => control.outerHTML));

for (const [step, screen] of [[5, LAPTOP], [6, PHONE]]) {
    test(`step ${step} draws only while it is in view and not paused`, () =>
        withPage(browser, `${host}/index.html`, screen, async (page) => {
            const frame = await findGlobe(page, `#step-${step}`);
            assert.match(frame.url(), new RegExp(`step=${step}&`));
            const expectDrawing = (wanted) => eventually(async () => assert.equal(await isDrawing(frame), wanted));
            await expectDrawing(true);
            await scrollTo(page, "h1");
            await expectDrawing(false);
            await scrollTo(page, `#step-${step}`);
            await expectDrawing(true);
            await page.click(`#step-${step} .pause`);
            await expectDrawing(false);
            await expectText(page, `#step-${step} .pause`, /Play/);
            await photograph(page, `step-${step}`);
        }));
}

for (const [name, screen] of Object.entries(SCREENS)) {
    test(`on a ${name}, the keyboard leads through a step's code, its calls and the state after each`, () =>
        withPage(browser, `${FROM_FILES}/index.html`, screen, async (page) => {
            await scrollTo(page, "#step-3");
            await page.waitForSelector("#step-3 .calls [aria-selected]");
            assert.match(await readText(page, "#step-3 .changes"), /\S/);
            await photograph(page, `code-${name}`);
            await page.focus("#step-3 [role=tab]");
            await page.keyboard.press("End");
            await page.focus("#step-3 .calls");
            await page.keyboard.press("Home");
            await expectText(page, "#step-3 .position", /^1 of/);
            for (let left = 200; !/glEnableVertexAttribArray/.test(await readText(page, "#step-3 .calls [aria-selected]")); --left) {
                assert.ok(left > 0, "step 3 enables no attribute");
                await page.keyboard.press("ArrowDown");
            }
            assert.match(await readText(page, "#step-3 .lit"), /enabled|\bon\b/i);
            assert.match(await readText(page, "#step-3 .calls"), /glBufferData[^]*glDrawElements/);
            assert.match(await readText(page, "#step-3 .origin"), /A recording[^]*cannot run here/);
            await photograph(page, `calls-${name}`);
            await expectAccessible(page, "#step-3");
        }));

    test(`on a ${name}, a search leads to a passage of another page`, () =>
        withPage(browser, `${FROM_FILES}/maps.html`, screen, async (page) => {
            await page.keyboard.press("/");
            await page.keyboard.type("<i>zzzzzz");
            await expectText(page, "#search p", /Nothing has '<i>zzzzzz'/);
            await page.keyboard.press("Escape");
            await page.click("#open-search");
            await page.keyboard.type("normals own matr");
            await expectText(page, "#search li b", /Why normals need their own matrix/);
            await photograph(page, `search-${name}`);
            await expectAccessible(page);
            await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
            assert.match(page.url(), /index\.html#why-normals-need-their-own-matrix$/);
        }));

    test(`on a ${name}, no doc is wider than the screen`, () =>
        withPage(browser, `${FROM_FILES}/index.html`, screen, async (page) => {
            for (const file of PAGES.filter((each) => !each.startsWith("source-"))) {
                await page.goto(`${FROM_FILES}/${file}`);
                assert.ok(await page.evaluate(() => document.documentElement.scrollWidth) <= screen.width, file);
                const isCut = (table) => table.scrollWidth > table.clientWidth;
                assert.ok(screen !== NARROW || !await page.evaluate(`[...document.querySelectorAll(".table")].some(${isCut})`), file);
                await photograph(page, `page-${path.basename(file, ".html")}-${name}`);
            }
        }));
}

test("the wheel scrolls past a globe, and zooms it once it has been dragged", () =>
    withPage(browser, `${host}/index.html`, LAPTOP, async (page) => {
        const frame = await findGlobe(page, "#step-5");
        await page.click("#step-5 .pause");
        await waitForRest(frame);
        const globe = await page.$("#step-5 iframe");
        const getScroll = () => page.evaluate(() => scrollY);
        const start = await getScroll();
        await globe.hover();
        await page.mouse.wheel({ deltaY: 50 });
        await eventually(async () => assert.ok(await getScroll() >= start + 50));

        const expectChange = async (action) => {
            const old = await photograph(globe);
            await action();
            await eventually(async () => assert.ok(getPsnr(await photograph(globe), old) < 30));
            await waitForRest(frame);
        };
        await expectChange(async () => {
            await page.mouse.down();
            await page.mouse.move(850, 400, { steps: 3 });
            await page.mouse.up();
        });
        const held = await getScroll();
        await expectChange(() => page.mouse.wheel({ deltaY: 200 }));
        assert.equal(await getScroll(), held);
    }));

test("on a phone, an upright swipe over a globe scrolls the page", { skip: BROWSER === "firefox" && NO_PANNING }, () =>
    withPage(browser, `${host}/index.html`, PHONE, async (page) => {
        await findGlobe(page, "#step-5");
        const start = await page.evaluate(() => scrollY);
        const finger = await page.touchscreen.touchStart(180, 350);
        for (const y of [320, 280, 240, 200]) {
            await finger.move(180, y);
        }
        await finger.end();
        await page.waitForFunction((least) => scrollY > least, {}, start + 50);
    }));

test("the text and the legacy steps show while the globe has not come", async () => {
    const stuckHost = await serve((file) => !file.includes("/globe-") || new Promise(() => {}));
    await withPage(browser, `${stuckHost}/index.html#the-vertex-array-object`, LAPTOP, async (page) => {
        await scrollTo(page, "#step-5");
        await page.waitForSelector("#step-5 iframe");
        await page.waitForSelector(".calls [role=option]");
        assert.match(await page.$eval("main", (main) => main.innerText), /lesson_17 --step 4[^]*In the browser/);
        for (const step of ["fixed", 0, 1, 2, 3, 4, 5, 6]) {
            assert.ok(await page.$(`#step-${step} .calls [role=option]`), `step ${step}`);
        }
    });
});

test("on a phone, the contents stand once, and close after Esc or a tap", () =>
    withPage(browser, `${host}/index.html`, PHONE, async (page) => {
        assert.equal(await page.$('main li a[href="#matrices"]'), null);
        await page.click("#menu summary");
        await page.waitForSelector("#menu[open]");
        await page.keyboard.press("Escape");
        await page.waitForSelector("#menu:not([open])");
        await page.click("#menu summary");
        await photograph(page, "contents-phone");
        await page.click('.chapters a[href="#matrices"]');
        await page.waitForSelector("#menu:not([open])");
        const top = await page.$eval("#matrices", (heading) => heading.getBoundingClientRect().top);
        assert.ok(top > 0 && top < PHONE.height / 3, `the chapter is at ${top}`);
    }));

test("the page is light or dark as the reader prefers, and its code is coloured", async (t) => {
    const dark = await launch({ isDark: true });
    t.after(() => dark.close());
    for (const [name, each, isPage] of [["light", browser, (red) => red > 200], ["dark", dark, (red) => red < 50]]) {
        await withPage(each, `${host}/index.html#matrices`, LAPTOP, async (page) => {
            assert.ok(getShare(await photograph(page, name), isPage) > 0.7, name);
            const getColour = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color);
            assert.notEqual(await getColour(".listing .hljs-keyword"), await getColour(".listing code"));
            await expectAccessible(page);
        });
    }
});

test("a listing leads to its first line in the source", () =>
    withPage(browser, `${FROM_FILES}/index.html#matrices`, LAPTOP, async (page) => {
        const link = '.listing a[href*="LegacyMatrices"]';
        const first = (await readText(page, `.listing:has(${link.slice(9)}) code`)).split("\n")[0];
        await Promise.all([page.waitForNavigation(), page.click(link)]);
        const number = Number(await readText(page, ".numbers :target"));
        assert.equal(readSource("lesson_17/steps/LegacyMatrices.cpp").split("\n")[number - 1].trim(), first.trim());
        // The last number stands beside the last line.
        const getBottom = (selector) => page.$eval(selector, (element) => element.getBoundingClientRect().bottom);
        assert.ok(Math.abs(await getBottom(".numbers :last-child") - await getBottom(".numbered code")) < 2);
        await photograph(page, "source");
    }));

test("the site carries the source", () => {
    assert.match(fs.readFileSync(path.join(SITE, "index.html"), "utf8"), /href="lesson_17\.tar\.gz"/);
    const run = (...options) => execFileSync("tar", ["-f", path.join(SITE, "lesson_17.tar.gz"), ...options], { encoding: "utf8" });
    assert.equal(run("-xO", "lesson_17/CMakeLists.txt"), readSource("CMakeLists.txt"));
    assert.match(run("-tv"), /^-rwx.* lesson_17\/scripts\/run$/m);
    assert.doesNotMatch(run("-t"), /node_modules|^lesson_17\/build/m);
});

test("with no WebGL 2, the figures say so and have no dead control", async (t) => {
    const old = await launch({ hasWebGl2: false });
    t.after(() => old.close());
    await withPage(old, `${host}/index.html`, LAPTOP, async (page) => {
        for (const figure of ["#step-5 .live", "#editor"]) {
            await scrollTo(page, figure);
            await expectText(page, figure, /needs WebGL 2/);
            assert.deepEqual(await listControls(page, figure), []);
        }
        await photograph(page, "editor-no-webgl");
    });
});

test("with no script, the pages say so and have no dead control", async () => {
    const bareHost = await serve((file) => file.endsWith("docs.js") ? "/dev/null" : true);
    await withPage(browser, `${bareHost}/index.html#editor`, LAPTOP, async (page) => {
        assert.deepEqual(await listControls(page, "body"), []);
        assert.match(await readText(page, "#editor"), /needs JavaScript/);
        assert.match(await readText(page, "#step-3"), /needs JavaScript/);
        await photograph(page, "no-script");
    });
});

test("every link within the site leads to a file and a heading", () => {
    const read = (file) => fs.readFileSync(path.join(SITE, file), "utf8");
    const dead = [];
    for (const page of [...PAGES, "earth.html"]) {
        for (const [, file, anchor] of read(page).matchAll(/<\w+ [^>]*(?:href|src)="(?!\w+:)([^"#?]*)[^"#]*#?([^"]*)"/g)) {
            const target = decodeURI(file) || page;
            if (!fs.existsSync(path.join(SITE, target)) || (anchor && !read(target).includes(`id="${anchor}"`))) {
                dead.push(`${page}: ${target}#${anchor}`);
            }
        }
    }
    assert.deepEqual(dead, []);
});
