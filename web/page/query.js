// What mail and social sites add to a link. They say nothing about the view, so they need no notice.
const TRACKING = /^(utm_\w+|mc_[ce]id|(fb|g|d|ms|tw|tt|y)clid|msclkid|igsh(id)?|_hs\w+|_gl|mkt_tok)$/;

/** @param {string} text in which a % that starts no character stands for itself */
function decode(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (run) =>
        new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (byte) => parseInt(byte, 16))));
}

/**
 * Splits "?look-at=48.85,2.35&no-panel" into names and values. A plus stays a plus, as in a time's offset, so
 * URLSearchParams will not do.
 * @param {string} query
 * @returns {Parameter[]}
 */
export function readQuery(query) {
    return query.replace(/^\?/, "").split("&").filter(Boolean)
        .map((field) => {
            const [name, ...value] = decode(field).replace(/^--/, "").split("=");
            return /** @type {Parameter} */ ([name, value.join("=")]);
        })
        .filter(([name]) => !TRACKING.test(name));
}
