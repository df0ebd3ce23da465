import { make } from "./dom.js";

/** Offers the site as an app, and has worker.js keep a copy. From the disk there is no need, and no way. */
export function keepOffline() {
    if (!location.protocol.startsWith("http")) {
        return;
    }
    document.head.append(make("link", { rel: "manifest", href: "manifest.json" }));
    const workers = navigator.serviceWorker; // which a host without HTTPS lacks
    // This page of the old build must not go on to load parts of the new one. Its view and drafts are kept.
    let isOfABuild = Boolean(workers?.controller);
    workers?.addEventListener("controllerchange", () => {
        if (isOfABuild) {
            location.reload();
        }
        isOfABuild = true;
    });
    workers?.register("worker.js", { updateViaCache: "none" })
        .then((registration) => registration.update())
        .catch((error) => console.info(`The site cannot be kept or renewed for use offline: ${error}`));
}
