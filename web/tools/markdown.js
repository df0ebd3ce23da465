// Markdown to HTML, by markdown-it. This adds what the docs' own conventions mean in a page.
import MarkdownIt from "markdown-it";
import anchor from "markdown-it-anchor";
import { findListing, renderCode } from "./code.js";
import { renderGlobe } from "./figures.js";

/**
 * What a doc needs of the site. Each function takes a path as the doc wrote it.
 * @typedef {object} Links
 * @property {(link: string) => string} read
 * @property {(link: string) => string} toPage
 * @property {(link: string) => {url: string, width: number, height: number}} toPicture
 * @property {string} [editor] its HTML
 * @property {{chapter: string, name: string, html: string}[]} [steps] each ends its chapter
 */

/** @typedef {import("markdown-it/lib/token.mjs").default} Token */

const markdown = new MarkdownIt({ html: true }).use(anchor, {
    // As GitHub makes them, since the docs and the program's hints link to them.
    slugify: (/** @type {string} */ text) => text.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-"),
    permalink: anchor.permalink.headerLink(),
    tabIndex: false,
});
/** @type {import("markdown-it/lib/renderer.mjs").RenderRuleRecord} */
const rules = markdown.renderer.rules;
const escape = markdown.utils.escapeHtml;

// A listing's first line names its file.
rules.fence = (tokens, index, _options, /** @type {Links} */ links) => {
    const { content, info } = tokens[index];
    const [, file, name] = tokens[index - 1]?.content.match(/^<!-- listing (\S+) (\S+)/) ?? [];
    if (!file) {
        return renderCode(content, info.trim());
    }
    const lines = findListing(links.read("/" + file), name);
    const url = links.toPage("/" + file) + (lines ? `#L${lines.first}` : "");
    const caption = file + (lines ? `, lines ${lines.first} to ${lines.last}` : "");
    const code = content.replace(/^.*\n/, (first) => first.includes(file) ? "" : first);
    return `<figure class="listing"><figcaption><a href="${escape(url)}">${escape(caption)}</a></figcaption>` +
        `${renderCode(code, info.trim())}</figure>\n`;
};

rules.link_open = (tokens, index, options, /** @type {Links} */ links, renderer) => {
    tokens[index].attrSet("href", links.toPage(tokens[index].attrGet("href") ?? ""));
    return renderer.renderToken(tokens, index, options);
};

rules.image = (tokens, index, options, /** @type {Links} */ links, renderer) => {
    const image = tokens[index];
    const { url, width, height } = links.toPicture(image.attrGet("src") ?? "");
    const text = escape(renderer.renderInlineAsText(image.children ?? [], options, links));
    const html = `<img src="${escape(url)}" alt="${text}" width="${width}" height="${height}" loading="lazy">`;
    // A diagram keeps its letters large enough, and scrolls.
    const framed = url.endsWith(".svg") ? `<div class="diagram" tabindex="0">${html}</div>` : html;
    return image.meta?.standsAlone ? `<figure>${framed}<figcaption aria-hidden="true">${text}</figcaption></figure>` : html;
};

rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => "</table></div>\n";

// These comments show nothing where the Markdown is read as it is.
rules.html_block = (tokens, index, _options, /** @type {Links} */ links) => {
    const { content } = tokens[index];
    if (content.startsWith("<!-- live editor -->")) {
        return links.editor ?? "";
    }
    if (content.startsWith("<!-- live globe -->")) {
        return renderGlobe("5", "The result");
    }
    return content.startsWith("<!--") ? "" : content;
};

/**
 * A paragraph of nothing but pictures becomes a row of figures, unless a live globe takes its place.
 * @param {Token[]} tokens
 */
function arrangePictures(tokens) {
    tokens.forEach(({ children }, index) => {
        const parts = children?.filter((child) => child.type === "image" || child.content.trim() || child.tag) ?? [];
        if (tokens[index - 1]?.tag !== "p" || !parts.length || parts.some((part) => part.type !== "image")) {
            return;
        }
        const [open, inline, close] = tokens.slice(index - 1);
        if (tokens[index - 2]?.content.startsWith("<!-- live globe -->")) {
            open.hidden = close.hidden = true;
            inline.children = [];
        }
        open.tag = close.tag = "div";
        open.attrSet("class", "pictures");
        parts.forEach((part) => (part.meta = { standsAlone: true }));
    });
}

/** @param {Token} inline */
function getText(inline) {
    return (inline.children ?? []).map((child) => child.type === "softbreak" ? " " : child.content).join("");
}

/**
 * On a narrow screen a row's cells stand one below the other, each under the name of its column.
 * @param {Token[]} tokens
 */
function labelCells(tokens) {
    /** @type {string[]} */
    let names = [];
    let column = 0;
    tokens.forEach((token, index) => {
        names = token.type === "thead_open" ? [] : names;
        column = token.type === "tr_open" ? 0 : column;
        if (token.type === "th_open") {
            names.push(getText(tokens[index + 1]));
            token.tag = tokens[index + 2].tag = names.at(-1) ? "th" : "td"; // an empty corner heads nothing
        } else if (token.type === "td_open") {
            token.attrSet("data-label", names[column++]);
        }
    });
}

/**
 * The page has the contents at its side, so the doc's own list of its chapters goes.
 * @param {Token[]} tokens
 */
function dropContents(tokens) {
    const [start, end, chapter] = ["ordered_list_open", "ordered_list_close", "heading_open"].map((type) =>
        tokens.findIndex((token) => token.type === type && token.tag !== "h1"));
    if (start >= 0 && end < chapter &&
        tokens.slice(start, end).every(({ type, content }) => type !== "inline" || /^\[[^\]]*\]\(#/.test(content))) {
        tokens.splice(start, end + 1 - start);
    }
}

/**
 * @param {Token[]} tokens
 * @param {NonNullable<Links["steps"]>} steps
 */
function addSteps(tokens, steps) {
    for (const { chapter, name, html } of steps) {
        const start = tokens.findIndex((token) => token.attrGet("id") === chapter);
        if (start < 0) {
            throw new Error(`the tutorial has no chapter #${chapter}, for step ${name}`);
        }
        const end = tokens.findIndex((token, index) => index > start && token.type === "heading_open" && token.tag === "h2");
        tokens.splice(end, 0, Object.assign(markdown.parse("<div>", {})[0], { content: html }));
    }
}

/**
 * @param {Token[]} tokens
 * @returns {{id: string, level: string, heading: string, text: string}[]} what stands under each heading
 */
function listSections(tokens) {
    /** @type {ReturnType<typeof listSections>} */
    const sections = [];
    tokens.forEach((token, index) => {
        const [before, section] = [tokens[index - 1], sections.at(-1)];
        if (before?.type === "heading_open") {
            sections.push({ id: before.attrGet("id") ?? "", level: before.tag, heading: getText(token), text: "" });
        } else if (section && ["inline", "fence", "code_block"].includes(token.type)) {
            section.text += `${token.type === "inline" ? getText(token) : token.content} `.replace(/\s+/g, " ");
        }
    });
    return sections;
}

/** @param {string} text with no links */
export function renderWords(text) {
    return markdown.render(text);
}

/**
 * @param {string} text
 * @returns {string} that of the first heading
 */
export function readTitle(text) {
    const tokens = markdown.parse(text, {});
    const index = tokens.findIndex((token) => token.type === "heading_open");
    return index < 0 ? "" : getText(tokens[index + 1]);
}

/**
 * @param {string} text
 * @param {Links} links
 */
export function renderMarkdown(text, links) {
    const tokens = markdown.parse(text, links);
    arrangePictures(tokens);
    labelCells(tokens);
    dropContents(tokens);
    addSteps(tokens, links.steps ?? []);
    // An exercise's paragraph, which is three tokens, stands in the editor instead.
    const shown = tokens.filter((_token, index) =>
        ![1, 2, 3].some((back) => tokens[index - back]?.content.startsWith("<!-- exercise ")));
    return { html: markdown.renderer.render(shown, markdown.options, links), sections: listSections(tokens) };
}
