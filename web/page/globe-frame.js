import { find, hasWebGl2, make } from "./dom.js";

/** earth.html inside the tutorial. A frame gives each globe its own keys, canvas and context. */
export class GlobeFrame {
    #frame;

    /**
     * @param {Element} figure its data-state is the globe's, and the style sheet shows what belongs to that
     * @param {string} url
     * @param {(message: FromGlobe) => void} listen
     */
    constructor(figure, url, listen = () => {}) {
        this.#frame = make("iframe", { src: url, title: `${figure.getAttribute("data-name")}, live` });
        const pause = find(".pause", HTMLButtonElement, figure);
        addEventListener("message", (/** @type {MessageEvent<FromGlobe>} */ { source, data }) => {
            if (!source || source !== this.#frame.contentWindow) {
                return;
            }
            if (data.state) {
                figure.setAttribute("data-state", data.state);
            } else if (data.isPlaying !== undefined) {
                pause.textContent = data.isPlaying ? "Pause" : "Play";
            }
            listen(data);
        });
        pause.addEventListener("click", () => this.send({ togglesPlay: true }));
        find(".globe", HTMLElement, figure).append(this.#frame);
    }

    /**
     * Whether a globe can run. If not, the figure keeps its picture and says why.
     * @param {Element} figure
     */
    static canRunIn(figure) {
        const canRun = hasWebGl2();
        figure.setAttribute("data-state", canRun ? "loading" : "unsupported");
        return canRun;
    }

    /** @param {ToGlobe} message */
    send(message) {
        this.#frame.contentWindow?.postMessage(message, "*");
    }
}
