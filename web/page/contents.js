import { find } from "./dom.js";

/** The contents stand beside a wide page, and open over a narrow one. */
export function runContents() {
    const menu = find("#menu", HTMLDetailsElement);
    const isWide = matchMedia("(min-width: 64rem)");
    const fit = () => {
        menu.open = isWide.matches;
    };
    fit();
    isWide.addEventListener("change", fit);
    for (const name of ["click", "focusin"]) {
        addEventListener(name, ({ target }) => {
            if (target instanceof Element && !target.closest(name === "click" ? "#menu summary" : "#menu")) {
                fit();
            }
        });
    }
    addEventListener("keydown", ({ key }) => {
        if (key === "Escape" && menu.open && !isWide.matches) {
            fit();
            find("summary", HTMLElement, menu).focus();
        }
    });

    const links = [...menu.querySelectorAll(".chapters a")];
    const headings = links.map((link) => document.getElementById(link.getAttribute("href")?.slice(1) ?? ""));
    const markChapter = () => {
        const passed = headings.filter((heading) => heading && heading.getBoundingClientRect().top < innerHeight / 3);
        links.forEach((link, index) => link.classList.toggle("here", index === passed.length - 1));
    };
    addEventListener("scroll", markChapter, { passive: true });
    markChapter();
}
