// web/tools/offline.js fills this in: each file's address, with its hash.
declare const SITE_BUILD: { name: string; files: Record<string, string> };
