// What passes between the site's tools and its pages, and between the tutorial and a globe in a frame.
interface Exercise {
    name: string;
    query: string;
    start: string;
    /** Free play has none. */
    answer?: string;
}

interface Verdict {
    /** Why the shader does not draw. It names each place as FILE:LINE. */
    problem?: string;
    hasLoops?: boolean;
    isBlack?: boolean;
    isDone?: boolean;
}

type ToGlobe = { togglesPlay?: boolean; scene?: string; shader?: string; exercise?: Exercise };
type FromGlobe = { state?: string; isPlaying?: boolean; query?: string; shader?: string; name?: string; verdict?: Verdict };

/** The rows of each group. docs/calls.md describes the recording. */
type GlState = Record<string, Record<string, string>>;

interface RecordedCall {
    call?: string;
    folded?: number;
    note?: string;
    change?: "added" | "removed";
    state?: Record<string, Record<string, string | null> | null>;
}

interface RecordedStep {
    name: string;
    context: string;
    state: GlState;
    setUp: RecordedCall[];
    frame: RecordedCall[];
}

/** A binary file, as the addresses of the scripts that hold it. A map may be a smaller copy. */
type GlobeFile = { name: string; parts: string[]; divisor: number };

/** The text under one heading. */
interface Passage {
    url: string;
    page: string;
    heading: string;
    text: string;
}

// web/tools/make-site.js fills these in.
declare const GLOBE_FILES: { loader: string; wasm: GlobeFile; firstMaps: GlobeFile[]; laterMaps: GlobeFile[] };
declare const CLASSIC_SHADER: string;
declare const RECORDED_STEPS: RecordedStep[];
declare const PASSAGES: Passage[];
declare const EXERCISES: Exercise[];
