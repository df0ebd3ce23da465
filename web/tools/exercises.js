// The editor's exercises, from the tutorial. There each is a comment and a paragraph:
//
//     <!-- exercise NAME | QUERY OF ITS VIEW | TEXT IN classic.frag => THE ANSWER'S TEXT -->
//     **1.** Its words.
import { renderWords } from "./markdown.js";

const EXERCISE = /^<!-- exercise (\w+) \| (\S+) \| (.*?) =>(.*?) -->\n\*\*(\d+)\.\*\* (.*)/gm;

/**
 * @param {string} tutorial
 * @param {string} shader classic.frag
 * @returns {(Exercise & {title: string, html: string})[]}
 */
export function readExercises(tutorial, shader) {
    const answers = tutorial.slice(tutorial.indexOf("<summary>Answers</summary>"));
    const exercises = [...tutorial.matchAll(EXERCISE)].map(([, name, query, old, replacement, number, words]) => {
        const reason = answers.match(new RegExp(`^${number}\\. (.*)`, "m"))?.[1];
        if (!shader.includes(old) || !reason) {
            throw new Error(`the exercise '${name}' has no answer, or one that does not fit classic.frag`);
        }
        return {
            name, query, title: `Exercise ${number}: ${name}`, start: shader, answer: shader.replace(old, () => replacement),
            html: `${renderWords(`**${number}.** ${words}`)}<details><summary>Answer</summary>${renderWords(reason)}</details>`,
        };
    });
    const html = renderWords("In free play, change `classic.frag` as you like. Earth follows as you type.");
    return [...exercises, { name: "free", title: "Free play", query: "time=2026-05-10T13:00Z", start: shader, html }];
}
