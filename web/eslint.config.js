import js from "@eslint/js";
import globals from "globals";

// The .d.ts files declare these.
const built = Object.fromEntries(["GLOBE_FILES", "CLASSIC_SHADER", "EXERCISES", "RECORDED_STEPS", "PASSAGES", "SITE_BUILD",
    "createGlobe"].map((name) => [name, "readonly"]));

export default [
    js.configs.recommended,
    {
        rules: {
            curly: "error",
            eqeqeq: "error",
            "no-eval": "error",
            "no-shadow": "error",
            "no-var": "error",
            "prefer-const": "error",
            "no-restricted-properties": ["error", { property: "innerHTML", message: "Text must stay text." }],
        },
    },
    { files: ["page/**"], languageOptions: { globals: { ...globals.browser, ...built } } },
    { files: ["worker/**"], languageOptions: { globals: { ...globals.serviceworker, ...built } } },
    { files: ["tools/**"], languageOptions: { globals: globals.node } },
    // A test's functions also run in the page.
    { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
