// The HTML around the docs' text.
import MarkdownIt from "markdown-it";

export const escape = new MarkdownIt().utils.escapeHtml;

/** @typedef {{url: string, name: string, badge?: string}} Entry */

/**
 * Lays the page's first heading over a picture.
 * @param {string} html
 * @param {Entry} source
 */
export function addHero(html, source) {
    return html.replace(/<h1.*?<\/h1>/s, (heading) => `<div class="hero">${heading}
<p><a href="earth.html">Open the live globe</a> <a href="${escape(source.url)}">${escape(source.name)}</a></p></div>`);
}

/**
 * @param {Entry[]} entries
 * @param {string} [current]
 */
export function renderLinks(entries, current) {
    return entries.map(({ url, name, badge }) => `<li><a href="${escape(url)}"${url === current ? ' aria-current="page"' : ""}>` +
        `${escape(name)}${badge ? ` <small>${escape(badge)}</small>` : ""}</a></li>`).join("\n");
}

/**
 * @param {Entry & {html: string, chapters?: Entry[]}} page
 * @param {Entry[]} pages
 */
export function renderPage({ url, name, html, chapters = [] }, pages) {
    const contents = `<h2>On this page</h2>\n<ul class="chapters">${renderLinks(chapters)}</ul>`;
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(name)} · lesson_17</title>
<link rel="icon" href="icon.svg">
<link rel="apple-touch-icon" href="icon-192.png">
<link rel="stylesheet" href="docs.css">
<script defer src="docs.js"></script>
</head>
<body>
<header class="bar"><a class="skip" href="#text">Skip to the text</a>
<a class="brand" href="index.html"><img src="icon.svg" alt="" width="22" height="22"><span>lesson_17</span></a>
<button type="button" id="open-search" aria-keyshortcuts="/">Search<kbd aria-hidden="true">/</kbd></button>
<a class="wide-only" href="index.html">Tutorial</a><a class="wide-only" href="about.html">About</a>
<a href="earth.html">Globe</a></header>
<div class="frame">
<nav aria-label="Contents"><details id="menu"><summary>Contents</summary><div>
${chapters.length ? contents : ""}
<h2>Pages</h2>
<ul>${renderLinks(pages, url)}</ul>
</div></details></nav>
<main id="text">
${html}</main>
</div>
<dialog id="search" aria-label="Search"><div><input type="search" aria-label="Search all pages" placeholder="Search all pages"
autocapitalize="off" spellcheck="false"><button type="button">Close</button></div><p role="status"></p><ol></ol></dialog>
</body>
</html>
`;
}
