// earth.html, against the desktop program's pictures.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import { catchDownload, eventually, expectText, FROM_FILES, isDrawing, LAPTOP, launch, loseContext, openForFile, PHONE,
    restoreContext, serve, waitForEarth, waitForGlobe, waitForRest, withPage } from "./browser.js";
import { drawOnDesktop, expectPicture, getPsnr, getShare, photograph, REQUIRED_DB } from "./pictures.js";

const STILL = "time=2026-05-10T13:00Z&speed=0";
const CLASSIC = `look=classic&${STILL}`;
const VIEWS = {
    real: `${STILL}&look-at=25,60`,
    classic: `${CLASSIC}&look-at=25,60`,
    horizon: `${STILL}&look-at=20,80&distance=1.2&tilt=50`,
    moon: "time=2026-05-16T20:01Z&speed=0&look-at=23.9,-122.1&distance=247&fov=0.7&offset=0.1,-0.05" +
        "&marker=37.8,-122.4=San Francisco&marker=21.3,-157.9=Гонолулу",
    eclipse: "time=2024-04-08T18:17:20Z&speed=0&look-at=25,-100&background=#204060",
};
const SHARP_DB = 50; // which the small maps of the first globe do not reach
const SCREENS = { laptop: LAPTOP, phone: PHONE };

const { browser, host } = await openForFile();

function withEarth(query, screen, action, site = host) {
    return withPage(browser, `${site}/earth.html?${query.replace("#", "%23")}`, screen, async (page) => {
        await waitForEarth(page);
        return action(page);
    });
}

// The buttons come at the first touch, and are no part of the picture.
const hideButtons = (page) => page.addStyleTag({ content: "nav { visibility: hidden } canvas { outline: none !important }" });

/** The degrees east at which a place on the equator shows this far right of the centre, in the default view. */
function findLongitude(pixels, { width, height }) {
    const angle = Math.atan(pixels / (Math.min(width, height) / 2) * Math.tan(17.5 * Math.PI / 180));
    return (Math.asin(4 * Math.sin(angle)) - angle) * 180 / Math.PI;
}

for (const [screenName, screen] of Object.entries(SCREENS)) {
    // Each way of loading gets one of the screens.
    const getSite = () => screen === PHONE ? FROM_FILES : host;
    for (const [name, view] of Object.entries(VIEWS)) {
        test(`the ${name} view on a ${screenName} is the desktop's`, (t) =>
            withEarth(`${view}&no-panel`, screen, async (page) => {
                const desktop = drawOnDesktop(view, screen);
                await expectPicture(page, desktop, `${name}-${screenName}`, SHARP_DB);
                await waitForRest(page); // the detail may still be fading in
                const db = await expectPicture(page, desktop, `${name}-${screenName}`, SHARP_DB);
                t.diagnostic(`${name}, ${screenName}: ${db.toFixed(1)} dB`);
            }, getSite()));
    }
}

test("step 6 draws the classic look", () =>
    withEarth(`step=6&${STILL}&look-at=25,60&no-panel`, PHONE, (page) =>
        expectPicture(page, drawOnDesktop(VIEWS.classic, PHONE), "step-6-alone", SHARP_DB)));

test("the mouse holds a place, the wheel zooms, and the globe follows the window", () =>
    withEarth(`${CLASSIC}&look-at=0,0&no-panel`, LAPTOP, async (page) => {
        await hideButtons(page);
        await page.mouse.move(640, 400);
        await page.mouse.down();
        await page.mouse.move(790, 400, { steps: 3 });
        await page.mouse.up();
        const turned = `${CLASSIC}&look-at=0,${findLongitude(0.5, LAPTOP) - findLongitude(150.5, LAPTOP)}`;
        await expectPicture(page, drawOnDesktop(turned, LAPTOP), "drag");

        await page.mouse.wheel({ deltaY: 200 });
        const further = `${turned}&distance=${1 + 3 * 1.2 ** 2}`;
        await expectPicture(page, drawOnDesktop(further, LAPTOP), "wheel");

        const upright = { ...LAPTOP, width: 600, height: 700 };
        await page.setViewport(upright);
        await expectPicture(page, drawOnDesktop(further, upright), "resized");
    }));

test("a finger holds a place, and two zoom", () =>
    withEarth(`${CLASSIC}&look-at=0,0&no-panel`, PHONE, async (page) => {
        await hideButtons(page);
        const finger = await page.touchscreen.touchStart(180, 350);
        await finger.move(225, 350);
        await finger.move(270, 350); // three quarters of the width, which SDL's fractions hold exactly
        await finger.end();
        const turned = `${CLASSIC}&look-at=0,${findLongitude(0.5, PHONE) - findLongitude(90.5, PHONE)}`;
        await expectPicture(page, drawOnDesktop(turned, PHONE), "swipe");

        const first = await page.touchscreen.touchStart(100, 350);
        const second = await page.touchscreen.touchStart(200, 350);
        await second.move(230, 350);
        await second.move(250, 350);
        await second.end();
        await first.end();
        await expectPicture(page, drawOnDesktop(`${turned}&distance=${1 + 3 / 1.5}`, PHONE), "pinch");
    }));

test("a paused globe draws nothing", () =>
    withEarth("look=classic", PHONE, async (page) => {
        await eventually(async () => assert.ok(await isDrawing(page)));
        await page.keyboard.press(" ");
        await waitForRest(page);
        await page.keyboard.press(" ");
        await eventually(async () => assert.ok(await isDrawing(page)));
    }));

test("P gives the picture as a download", () =>
    withEarth(VIEWS.classic, PHONE, async (page) => {
        const { bytes } = await catchDownload(page, () => page.keyboard.press("p"));
        assert.ok(getPsnr(PNG.sync.read(bytes), drawOnDesktop(VIEWS.classic, PHONE)) >= REQUIRED_DB);
    }));

test("a lost context comes back with what the user had chosen, and takes input again", () =>
    withEarth(`${VIEWS.classic}&no-panel`, PHONE, async (page) => {
        await hideButtons(page);
        await page.keyboard.press("l");
        const real = drawOnDesktop(VIEWS.real, PHONE);
        await expectPicture(page, real, "before-loss");
        await loseContext(page);
        assert.ok(getPsnr(await photograph(page, "lost"), real) < REQUIRED_DB);
        await restoreContext(page);
        await expectPicture(page, real, "restored");
        await page.keyboard.press("l");
        await expectPicture(page, drawOnDesktop(VIEWS.classic, PHONE), "after-loss");
    }));

test("a plus in the query is a plus, and %20 a space", () =>
    withPage(browser, `${host}/earth.html?info&time=2026-06-21%2018:00+05:30`, PHONE, async (page) => {
        assert.equal(JSON.parse((await waitForGlobe(page)).text).time, "2026-06-21T12:30:00Z");
    }));

test("loading shows progress", async () => {
    const gate = {};
    const isOpen = new Promise((resolve) => (gate.open = resolve));
    const slowHost = await serve((file) => !file.endsWith("part-6.js") || isOpen);
    await withPage(browser, `${slowHost}/earth.html?${VIEWS.classic}`, PHONE, async (page) => {
        await page.waitForFunction(() => document.querySelector("progress").value > 0.5);
        assert.ok(await page.$eval("progress", (bar) => bar.value < 1 && bar.offsetWidth > 0));
        await photograph(page, "loading");
        gate.open();
        await waitForEarth(page);
    });
});

const isWholeMap = (file) => /(day|clouds|night|relief)-\d+\.js$/.test(file);

test("the first globe needs only small maps, and a picture waits for the whole ones", async () => {
    const gate = {};
    const isOpen = new Promise((resolve) => (gate.open = resolve));
    const slowHost = await serve((file) => !isWholeMap(file) || isOpen);
    await withEarth(`${VIEWS.horizon}&no-panel`, PHONE, async (page) => {
        await hideButtons(page);
        const sharp = drawOnDesktop(VIEWS.horizon, PHONE);
        const blurred = getPsnr(await photograph(page, "small-maps"), sharp);
        assert.ok(blurred > 20 && blurred < SHARP_DB, `${blurred} dB`);
        const { bytes } = await catchDownload(page, async () => {
            await page.keyboard.press("p");
            await waitForRest(page);
            gate.open();
        });
        assert.ok(getPsnr(PNG.sync.read(bytes), sharp) >= SHARP_DB);
        await expectPicture(page, sharp, "whole-maps", SHARP_DB);
    }, slowHost);
});

test("without the whole maps Earth still turns, and the page says why it is blurred", async () => {
    const brokenHost = await serve((file) => !isWholeMap(file));
    await withPage(browser, `${brokenHost}/earth.html`, PHONE, async (page) => {
        await waitForEarth(page);
        await expectText(page, "#notes", /Earth stays blurred: cannot load .*day-\d\.js/);
        await eventually(async () => assert.ok(await isDrawing(page)));
    }, { allowedErrors: /404/ });
});

test("a file that does not come is named", async () => {
    const brokenHost = await serve((file) => !file.endsWith("part-2.js"));
    await withPage(browser, `${brokenHost}/earth.html`, PHONE, async (page) => {
        assert.match((await waitForGlobe(page)).text, /cannot load .*part-2\.js/);
    }, { allowedErrors: /404/ });
});

test("with no WebGL 2 there is a picture and a sentence", async (t) => {
    const old = await launch({ hasWebGl2: false });
    t.after(() => old.close());
    await withPage(old, `${host}/earth.html`, LAPTOP, async (page) => {
        assert.match((await waitForGlobe(page)).text, /no WebGL 2/);
        assert.equal(await page.$eval("#panel", (button) => button.checkVisibility()), false);
        await eventually(async () =>
            assert.ok(getShare(await photograph(page, "no-webgl"), (_red, _green, blue) => blue > 60) > 0.1));
    });
});
