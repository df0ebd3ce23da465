/**
 * An element that the page is known to have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} kind
 * @param {ParentNode} within
 * @returns {T}
 */
export function find(selector, kind, within = document) {
    const element = within.querySelector(selector);
    if (!(element instanceof kind)) {
        throw new Error(`the page has no ${selector}`);
    }
    return element;
}

/**
 * From file://, a classic script is the only thing that a page may load and read.
 * @param {string} url
 * @returns {Promise<unknown>}
 */
export function loadScript(url) {
    return new Promise((resolve, reject) => {
        const script = document.createElement("script");
        script.src = url;
        script.onload = resolve;
        script.onerror = () => reject(new Error(`cannot load ${url}; check the connection, and reload the page`));
        document.head.append(script);
    });
}

/**
 * Calls back once, when the element is about to scroll into view.
 * @param {Element} element
 * @param {() => void} action
 */
export function whenNear(element, action) {
    const observer = new IntersectionObserver((entries) => {
        if (entries.some((entry) => entry.isIntersecting)) {
            observer.disconnect();
            action();
        }
    }, { rootMargin: "300px" });
    observer.observe(element);
}

/**
 * A new element. Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(name, attributes = {}, ...children) {
    const element = document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) {
        element.setAttribute(key, value);
    }
    element.append(...children);
    return element;
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
    const link = make("a", { href: URL.createObjectURL(content), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function hasWebGl2() {
    return document.createElement("canvas").getContext("webgl2") !== null;
}

/**
 * Scrolls a box, and not the page, until the element is in it.
 * @param {Element | null} element
 * @param {Element} box
 */
export function reveal(element, box) {
    const [inner, outer] = [element?.getBoundingClientRect(), box.getBoundingClientRect()];
    if (inner && (inner.top < outer.top + inner.height || inner.bottom > outer.bottom - inner.height)) {
        box.scrollTop += inner.top - outer.top - outer.height / 3;
    }
}
