// The service worker. It holds one whole build of the site, and answers from that alone.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// Several copies of the site may share a host.
const PREFIX = `lesson_17 ${worker.registration.scope} `;
const CACHE = PREFIX + SITE_BUILD.name;

// If any file is missing or is of another build, as in the middle of an upload, the old build stays.
async function fetchBuild() {
    const cache = await caches.open(CACHE);
    const waiting = Object.entries(SITE_BUILD.files);
    const work = async () => {
        for (let file = waiting.pop(); file; file = waiting.pop()) {
            const [url, integrity] = file;
            // What the page has just loaded need not come twice.
            const response = await fetch(url, { integrity, cache: "force-cache" })
                .catch(() => fetch(url, { integrity, cache: "reload" }));
            // A new response, since one that was redirected may not answer a navigation.
            await cache.put(url, new Response(await response.blob(), { headers: response.headers }));
        }
    };
    await Promise.all([work(), work(), work(), work()]);
    await worker.skipWaiting();
}

async function dropOtherBuilds() {
    const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    await Promise.all(names.map((name) => caches.delete(name)));
    await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
    const { origin, pathname } = new URL(request.url);
    return await caches.match(origin + pathname.replace(/\/$/, "/index.html"), { cacheName: CACHE, ignoreVary: true }) ??
        fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(fetchBuild()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherBuilds()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
