// How a visitor gets the program.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const ARCHIVE = "lesson_17.tar.gz";

/**
 * The project's files as they now are. A site can also be built from an unpacked archive, which has no git.
 * @param {string} root
 */
function listFiles(root) {
    const [command, ...options] = fs.existsSync(path.join(root, ".git"))
        ? ["git", "ls-files", "-z"]
        : ["find", ".", "(", "-path", "./build*", "-o", "-name", "node_modules", ")", "-prune", "-o", "!", "-type", "d",
            "-printf", "%P\\0"];
    const names = execFileSync(command, options, { cwd: root, encoding: "utf8" }).split("\0");
    return names.filter((name) => name && fs.existsSync(path.join(root, name)));
}

/**
 * @param {string} root
 * @param {string} site
 * @param {string} [repository] its address; with none, the site carries an archive
 * @returns {import("./templates.js").Entry} the link to either
 */
export function offerSource(root, site, repository) {
    if (repository) {
        return { url: repository, name: "Get the source" };
    }
    const archive = path.resolve(site, ARCHIVE);
    execFileSync("tar", ["--create", "--gzip", `--file=${archive}`, "--owner=0", "--group=0", "--numeric-owner",
        "--transform=s,^,lesson_17/,S", "--null", "--files-from=-"], { cwd: root, input: listFiles(root).join("\0") });
    return { url: ARCHIVE, name: `Get the source (${Math.ceil(fs.statSync(archive).size / 1e6)} MB)` };
}
