// The site as an app: it works with its host gone, and a new build replaces the old one whole.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test } from "node:test";
import { writeWorker } from "../tools/offline.js";
import { BROWSER, eventually, expectText, findGlobe, launch, NARROW, readText, serve, SITE, waitForEarth, withPage }
    from "./browser.js";

/** A copy of the site in which two pages differ. */
function makeNextBuild(t) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "site-"));
    t.after(() => fs.rmSync(folder, { recursive: true }));
    fs.cpSync(SITE, folder, { recursive: true });
    for (const name of ["about.html", "maps.html"]) {
        fs.writeFileSync(path.join(folder, name), fs.readFileSync(path.join(SITE, name), "utf8").replace("</h1>", " anew</h1>"));
    }
    writeWorker(folder);
    return (file) => file.replace(SITE, folder);
}

test("the site is kept, works offline, and is renewed whole or not at all", async (t) => {
    const browser = await launch();
    t.after(() => browser.close());
    let answer = () => true;
    const host = await serve((file) => answer(file), { isInstallable: true });
    await withPage(browser, `${host}/about.html`, NARROW, async (page) => {
        await page.waitForFunction(() => navigator.serviceWorker.controller);
        if (BROWSER === "chromium") {
            const { installabilityErrors } = await (await page.createCDPSession()).send("Page.getInstallabilityErrors");
            assert.deepEqual(installabilityErrors, []);
        }

        answer = () => false;
        await page.goto(`${host}/earth.html?look=classic&speed=0`);
        await waitForEarth(page);
        await page.goto(`${host}/#editor`);
        await findGlobe(page, "#editor");
        await expectText(page, ".verdict", /original/);

        // In the middle of an upload, one page is still the old one.
        const next = makeNextBuild(t);
        await page.goto(`${host}/about.html`);
        answer = (file) => file.endsWith("maps.html") || next(file);
        const state = await eventually(() => page.evaluate(async () => {
            const { installing } = await (await navigator.serviceWorker.ready).update();
            return new Promise((resolve) => installing.addEventListener("statechange", () => resolve(installing.state)));
        }));
        assert.equal(state, "redundant");
        await page.reload();
        assert.doesNotMatch(await readText(page, "h1"), /anew/);

        answer = next;
        await page.reload();
        await expectText(page, "h1", /anew/);
        answer = () => false;
        await page.goto(`${host}/maps.html`);
        assert.match(await readText(page, "h1"), /anew/);
        assert.equal((await page.evaluate(() => caches.keys())).length, 1);
        // The last is Firefox's, now and then, for a request with no address; pages here are left while maps still come.
    }, { allowedErrors: /404|integrity|Failed to fetch|NetworkError|Failed to load ‘’/ });
});
