// The controls of earth.html, its address and its links.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { catchDownload, eventually, expectAccessible, expectText, LAPTOP, NARROW, openForFile, PHONE, pressWith, readText,
    waitForEarth, waitForRest, withPage } from "./browser.js";
import { drawOnDesktop, expectPicture, getPsnr, photograph, REQUIRED_DB } from "./pictures.js";

const STILL = "look=classic&time=2026-05-10T13:00Z&speed=0&look-at=0,0";

const { browser, host } = await openForFile();

const withEarth = (query, screen, action) => withPage(browser, `${host}/earth.html${query}`, screen, async (page) => {
    await waitForEarth(page);
    return action(page);
});

const readField = (page, name) => page.$eval(`[name=${name}]`, (field) => field.value);

async function enter(page, name, text) {
    await page.focus(`[name=${name}]`);
    await pressWith(page, "Control", "a");
    await page.keyboard.type(`${text}\n`);
}

async function tabTo(page, selector) {
    for (let left = 50; !await page.$(`${selector}:focus`); --left) {
        assert.ok(left > 0, `Tab does not reach ${selector}`);
        await page.keyboard.press("Tab");
    }
    assert.notEqual(await page.$eval(":focus", (element) => getComputedStyle(element).outlineStyle), "none");
}

/** Puts a clipboard of the test's own in the page, which keeps the text or refuses it. */
const mockClipboard = (page, isAllowed) => page.evaluate((works) => {
    navigator.clipboard.writeText = async (text) => works ? void (window.copied = text) : Promise.reject(new Error("no"));
}, isAllowed);

test("the keyboard alone sets a view on a phone, and its link opens that view on another screen", async () => {
    const link = await withEarth("?speed=0&size=300x200", PHONE, async (page) => {
        await mockClipboard(page, true);
        await tabTo(page, "#panel");
        await page.keyboard.press("Enter");
        for (const [selector, keys] of [["[name=time]", "21 June 2026 18:00\n"], ["[name=look-at]", "25N 60E\n"],
            ["[name=distance]", "3\n"], ["select", "C"], ["[name=clouds]", " "], ["[name=marker]", "30,50=A&B #1+\n"]]) {
            await tabTo(page, selector);
            await page.keyboard.type(keys);
        }
        await tabTo(page, "#copy-link");
        await page.keyboard.press(" ");
        await expectText(page, "#shared", /is copied/);
        return page.evaluate(() => window.copied);
    });
    assert.doesNotMatch(link, /size|offset|panel/);
    const screen = { width: 500, height: 400 };
    await withEarth(`${new URL(link).search}&no-panel`, screen, async (page) => {
        const view = "look=classic&time=2026-06-21T18:00Z&look-at=25,60&distance=3&hide=clouds";
        await expectPicture(page, drawOnDesktop(view, screen, "--marker", "30,50=A&B #1+"), "from-link", 45);
    });
});

test("a typed date stays, a dragged place outlives a change of hour, and reload and Back keep the view", () =>
    withEarth("?look=classic", { width: 800, height: 600 }, async (page) => {
        await enter(page, "time", "2026-05-10 13:00");
        await waitForRest(page);
        assert.equal(await readField(page, "time"), "2026-05-10 13:00:00");

        const first = await readField(page, "look-at");
        await page.mouse.move(570, 300);
        await page.mouse.down();
        await page.mouse.move(620, 330, { steps: 3 });
        await page.mouse.up();
        await waitForRest(page);
        const place = await readField(page, "look-at");
        assert.notEqual(place, first);
        await page.focus("[name=hour]");
        await page.keyboard.press("Home");
        const expectView = async () => {
            await waitForEarth(page);
            assert.deepEqual([await readField(page, "time"), await readField(page, "look-at")], ["2026-05-10 00:00:00", place]);
        };
        await expectView();

        await page.waitForFunction(() => location.search.includes("T00:00"));
        await page.reload();
        await expectView();
        await Promise.all([page.waitForNavigation(), page.click("nav a")]);
        await page.evaluate(() => history.back());
        await eventually(async () => assert.ok(await page.evaluate(() => location.pathname.endsWith("earth.html"))));
        await expectView();
    }));

test("a refused value leaves the true one, and nothing is called copied that was not", () =>
    withEarth(`?${STILL}`, LAPTOP, async (page) => {
        await enter(page, "look-at", "91,0");
        await expectText(page, "#refusal", /Cannot take '91,0'.*90/);
        assert.equal(await readField(page, "look-at"), "0,0");
        await page.click("#refusal button");
        assert.equal(await readField(page, "look-at"), "91,0");
        await enter(page, "look-at", "Tokyo");
        assert.match(await readField(page, "look-at"), /^35\.\d+,139\./);
        await enter(page, "look-at", "0,0");
        await mockClipboard(page, false);
        await page.click("#copy-link");
        await expectText(page, "#shared", /allows no copying/);
        assert.match(await page.$eval("#to-copy", (field) => field.value), /earth\.html\?.*look-at=0,0/);
        await enter(page, "marker", "0,0=東京");
        await expectText(page, "#notes", /font[^]*東京/);
        await enter(page, "fov", "wide");
        await photograph(page, "controls-laptop");
        await expectAccessible(page);
        await page.click("#markers button");
        assert.equal(await page.$("#markers button"), null);
    }));

test("on a narrow phone, a swipe over the controls changes nothing, and Save gives either picture", () =>
    withEarth(`?${STILL}`, NARROW, async (page) => {
        await page.click("#panel");
        await waitForRest(page);
        await photograph(page, "controls-narrow");
        await expectAccessible(page);
        assert.ok(await page.$eval("#controls", (form) => form.scrollWidth <= form.clientWidth));
        const { x, y, width, height } = await (await page.$("[name=hour]")).boundingBox();
        const finger = await page.touchscreen.touchStart(x + width / 5, y + height / 2);
        for (const up of [20, 50, 90]) {
            await finger.move(x + width / 5, y - up);
        }
        await finger.end();
        await waitForRest(page);
        assert.equal(await readField(page, "time"), "2026-05-10 13:00:00");

        const save = async () => PNG.sync.read((await catchDownload(page, () => page.click("#save"))).bytes);
        const opaque = await save();
        assert.deepEqual([opaque.width, opaque.height], [NARROW.width, NARROW.height]);
        assert.ok(getPsnr(opaque, drawOnDesktop(STILL, opaque)) >= REQUIRED_DB);
        await page.click("#transparent");
        const clear = await save();
        const centre = 4 * (Math.floor(clear.height / 2) * clear.width + clear.width / 2);
        assert.deepEqual([opaque.data[3], clear.data[3], clear.data[centre + 3]], [255, 0, 255]);
        assert.equal(await readField(page, "background"), "sky");
    }));

test("a bad parameter gets a notice, as text, over a globe that uses the rest", () => {
    const odd = "fbclid=IwAR0&utm_source=mail&lok=real&fov=%3Cb%3EЗемля%3C/b%3E&tilt=100%&step=2&markers=a.csv" +
        "&marker=0,180=%3Cimg%20src=x%3E";
    return withEarth(`?${STILL}&${odd}`, LAPTOP, async (page) => {
        const notes = await readText(page, "#notes");
        for (const part of [/'lok=real'.*no such parameter/, /'fov=<b>Земля<\/b>'/, /'tilt=100%'/, /'step=2'.*no legacy OpenGL/,
            /'markers=a\.csv'.*cannot read your files/]) {
            assert.match(notes, part);
        }
        assert.doesNotMatch(notes, /fbclid|utm_|--/);
        assert.match(await readText(page, "#markers"), /<img src=x>/);
        assert.equal(await page.$("#notes p *, #markers button *"), null);
        await photograph(page, "notices");
        await page.addStyleTag({ content: "nav, #notes { visibility: hidden }" });
        const canvas = await page.$("canvas");
        await expectPicture(canvas, drawOnDesktop(STILL, await canvas.boundingBox()), "despite-notices");
    });
});

test("?help describes the page, and each of its examples is taken", async () => {
    const examples = await withEarth(`?help&${STILL}`, NARROW, async (page) => {
        assert.match(await readText(page, "#help[open]"), /Copy link/);
        assert.doesNotMatch(await readText(page, "#help"), /--|Exit status/);
        await photograph(page, "help");
        await expectAccessible(page);
        return page.$$eval("#parameters code", (codes) => codes.map((code) => code.textContent));
    });
    await withPage(browser, `${host}/earth.html?${examples.join("&")}&info`, NARROW, async (page) => {
        await expectText(page, "#text", /gl_version/);
        assert.equal(await readText(page, "#notes"), "");
    });
});
