// What the editor keeps between visits: each exercise's draft and view, and which exercise was chosen.
const PREFIX = "lesson_17 editor ";

/** @type {Map<string, string>} what this tab has written, which serves where the browser allows no storage */
const written = new Map();

/** @param {string} key */
export function recall(key) {
    try {
        return written.get(key) ?? localStorage.getItem(PREFIX + key);
    } catch {
        return null;
    }
}

/**
 * @param {string} key
 * @param {string} text
 * @returns {boolean} whether it will outlive the tab
 */
export function keep(key, text) {
    written.set(key, text);
    try {
        localStorage.setItem(PREFIX + key, text);
        return true;
    } catch {
        return false;
    }
}
