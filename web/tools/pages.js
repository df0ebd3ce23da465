// A page for each doc, and for each source file or folder that a page links to.
import { imageSize } from "image-size";
import fs from "node:fs";
import path from "node:path";
import { renderCode, renderNumbered } from "./code.js";
import { readTitle, renderMarkdown } from "./markdown.js";
import { addHero, escape, renderLinks, renderPage } from "./templates.js";

/** @type {Record<string, import("./templates.js").Entry>} */
const RENAMED = {
    "docs/tutorial.md": { url: "index.html", name: "Tutorial" },
    "README.md": { url: "about.html", name: "About" },
    "res/README.md": { url: "credits.html", name: "Credits" },
};
/** @type {Record<string, string>} */
const LANGUAGES = { ".h": "cpp", ".vert": "glsl", ".frag": "glsl", ".txt": "" };

/** @param {string} file from the top of the checkout */
function getUrl(file) {
    const isDoc = /^docs\/[^/]*\.md$/.test(file);
    return RENAMED[file]?.url ?? `${isDoc ? path.basename(file, ".md") : "source-" + file.replaceAll("/", "-")}.html`;
}

/**
 * The README's table gives the order; a page that it lacks comes after those.
 * @param {string} root
 */
function listDocs(root) {
    const readme = fs.readFileSync(path.join(root, "README.md"), "utf8");
    const listed = [...readme.matchAll(/^\| \[.*?\]\((docs\/[^)#]*\.md)\)/gm)].map((match) => match[1]);
    const all = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md")).sort();
    return [...new Set([...listed, ...all.map((name) => `docs/${name}`), "README.md", "res/README.md"])];
}

/**
 * @param {string} root the checkout
 * @param {string} site
 * @param {import("./templates.js").Entry} source the link to it
 * @param {Pick<import("./markdown.js").Links, "editor" | "steps">} tutorial what that page has beside its text
 * @returns {{passages: Passage[], menu: import("./templates.js").Entry[]}}
 */
export function writePages(root, site, source, tutorial) {
    /** @type {Passage[]} */
    const passages = [];
    const read = (/** @type {string} */ file) => fs.readFileSync(path.join(root, file), "utf8");
    const files = new Set(listDocs(root));
    const menu = [...files].map((file) => RENAMED[file] ?? { url: getUrl(file), name: readTitle(read(file)) || file });
    menu.push({ url: "licences.html", name: "Licences" }, source);

    /** @param {string} file */
    const linkTo = (file) => {
        files.add(file);
        return encodeURI(getUrl(file));
    };

    /** @param {string} page */
    const renderDoc = (page) => {
        /** @param {string} link */
        const locate = (link) => {
            const file = path.join(link.startsWith("/") ? "." : path.dirname(page), decodeURI(link)).replace(/\/$/, "");
            if (file.startsWith("..") || !fs.existsSync(path.join(root, file))) {
                throw new Error(`${page}: the link ${link} leads to no file of the project`);
            }
            return file;
        };
        const isTutorial = getUrl(page) === "index.html";
        const { html, sections } = renderMarkdown(read(page), {
            ...isTutorial ? tutorial : {},
            read: (link) => read(locate(link)),
            toPage: (link) => /^(\w+:|#)/.test(link) ? link : link.replace(/^[^#]*/, (name) => linkTo(locate(name))),
            toPicture(link) {
                const file = locate(link);
                fs.cpSync(path.join(root, file), path.join(site, file));
                return { ...imageSize(fs.readFileSync(path.join(root, file))), url: encodeURI(file) };
            },
        });
        const name = readTitle(read(page));
        passages.push(...sections.map(({ id, heading, text }) =>
            ({ url: `${encodeURI(getUrl(page))}#${id}`, page: name, heading, text })));
        const chapters = sections.filter(({ level }) => level === "h2").map(({ id, heading }) => {
            const steps = isTutorial ? tutorial.steps?.filter(({ chapter }) => chapter === id) : [];
            return { url: `#${id}`, name: heading, badge: steps?.length ? `step ${steps.map((step) => step.name).join(", ")}` : "" };
        });
        return { name, html: isTutorial ? addHero(html, source) : html, chapters };
    };

    /** @param {string} file */
    const renderSource = (file) => {
        const heading = `<h1 class="path">${escape(file)}</h1>\n`;
        if (fs.statSync(path.join(root, file)).isDirectory()) {
            const names = fs.readdirSync(path.join(root, file)).filter((name) => !/^(\.|node_modules|__)/.test(name));
            const entries = names.sort().map((name) => ({ name, url: linkTo(`${file}/${name}`) }));
            return { name: file, html: `${heading}<ul>${renderLinks(entries)}</ul>\n` };
        }
        const ending = path.extname(file);
        const text = read(file);
        const html = text.includes("\0") ? "<p>This file is not text.</p>"
            : renderNumbered(text, LANGUAGES[ending] ?? ending.slice(1));
        return { name: file, html: heading + html };
    };

    // The set grows as links are met.
    for (const file of files) {
        const page = { url: getUrl(file), ...(file.endsWith(".md") ? renderDoc(file) : renderSource(file)) };
        fs.writeFileSync(path.join(site, page.url), renderPage(page, menu));
    }
    return { passages, menu };
}

/**
 * @param {string} site
 * @param {import("./templates.js").Entry[]} menu
 * @param {{name: string, text: string}[]} licences
 */
export function writeLicences(site, menu, licences) {
    const notices = licences.map(({ name, text }) =>
        `<details><summary>${escape(name)}</summary>${renderCode(text, "")}</details>`);
    const html = `<h1>Licences</h1>\n<p>These are compiled into the globe, the editor and the search.</p>\n${notices.join("\n")}`;
    fs.writeFileSync(path.join(site, "licences.html"), renderPage({ url: "licences.html", name: "Licences", html }, menu));
}
