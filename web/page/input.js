/**
 * SDL would take every key, touch and turn of the wheel. This gives the browser its share back.
 * @param {boolean} isEmbedded whether there is a page around the globe, which must still scroll
 */
export function shareInput(isEmbedded) {
    // SDL listens at the window. A key that it has seen go down, it must also see come up.
    const held = new Set();
    for (const name of /** @type {const} */ (["keydown", "keypress", "keyup"])) {
        document.addEventListener(name, (event) => {
            const isShortcut = (event.ctrlKey && !event.getModifierState("AltGraph")) || event.metaKey;
            const isOnGlobe = event.target instanceof HTMLCanvasElement || event.target === document.body;
            const isForGlobe = name === "keyup" ? held.delete(event.code)
                : isOnGlobe && !isShortcut && !/^(Tab|F\d+)$/.test(event.key);
            if (!isForGlobe) {
                event.stopPropagation();
            } else if (name === "keydown") {
                held.add(event.code);
            }
        });
    }
    const first = { capture: true, passive: true };
    // SDL also stops the click that would give the canvas the focus.
    addEventListener("pointerdown", (event) => {
        if (event.target instanceof HTMLCanvasElement) {
            event.target.focus({ preventScroll: true });
        }
    }, first);
    if (!isEmbedded) {
        return;
    }
    // The wheel zooms only after a click. A trackpad's pinch comes as the wheel with Ctrl.
    addEventListener("wheel", (event) => {
        if (!document.hasFocus() && !event.ctrlKey) {
            event.stopImmediatePropagation();
        }
    }, first);
    // Then the canvas's touch-action decides: an upright swipe scrolls, and the rest reaches the globe.
    addEventListener("touchstart", (event) => {
        event.preventDefault = () => {};
    }, first);
    // The end of a scroll cannot be cancelled, and the browser would complain of the attempt.
    addEventListener("touchend", (event) => {
        if (!event.cancelable) {
            event.preventDefault = () => {};
        }
    }, first);
}
