// Safari allows 100 changes of the address in 30 seconds, and each may be a line in the browser's history.
const SETTLE_MS = 350;
const WHILE_MOVING_MS = 3000;
const GESTURES = ["pointerup", "touchend", "wheel", "keyup", "input", "change", "click"];

/**
 * Reports the view's query once the user has changed it, and from then on as it moves. Until then a plain address
 * stays plain, and goes on meaning Earth as it is now.
 * @param {Program} program
 * @param {(query: string) => void} report
 * @returns {() => void} to be called after each frame
 */
export function followView(program, report) {
    let isTouched = false;
    let reportedAt = -Infinity;
    let timer = 0;
    const tell = () => {
        reportedAt = performance.now();
        report(program.getView().query);
    };
    const notice = () => {
        if (isTouched) {
            clearTimeout(timer);
            timer = window.setTimeout(tell, SETTLE_MS);
            if (performance.now() - reportedAt > WHILE_MOVING_MS) {
                tell();
            }
        }
    };
    for (const name of GESTURES) {
        addEventListener(name, ({ target }) => {
            const isOn = (/** @type {string} */ selector) => target instanceof Element && target.closest(selector) !== null;
            isTouched ||= !isOn("nav, dialog, #notes");
            // While Earth turns, no frame is the last, so the wait starts from the gesture.
            reportedAt = Math.min(reportedAt, performance.now() - WHILE_MOVING_MS + SETTLE_MS);
            notice();
            // A link is followed before any timer, and Back must find the view as it was left.
            if (isTouched && name === "click" && isOn("a")) {
                tell();
            }
        }, { capture: true, passive: true });
    }
    return notice;
}
