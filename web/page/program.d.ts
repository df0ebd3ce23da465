// The compiled program, as web/program/Bindings.cpp exports it.
type Outcome<Value> = { value: Value; failure?: undefined } | { value?: undefined; failure: string };
type Parameter = [name: string, value: string];

interface View {
    /** By the control's name. A switch that is off has "". */
    values: Record<string, string>;
    markers: string[];
    /** Since 1970. */
    seconds: number;
    isPlaying: boolean;
    query: string;
    posixCommand: string;
    windowsCommand: string;
}

interface Program {
    /** Takes a file of res/, or a copy whose sides are divided by `divisor`. A running globe fades it in. */
    addMap(name: string, content: Uint8Array, divisor: number): void;
    /** Gives the text that the task prints, or "" if the globe now runs. */
    start(parameters: Parameter[], hasEditor: boolean): Outcome<string>;
    /** Gives whether it drew a frame. */
    runOnce(): Outcome<boolean>;
    getView(): View;
    change(control: string, text: string): Outcome<true>;
    /** Takes the time, the sun and the camera from the parameters. */
    openScene(parameters: Parameter[]): Outcome<true>;
    savePicture(isTransparent: boolean): Outcome<true>;
    /** Gives the compiler's complaint, or "". */
    reloadShaders(): Outcome<string>;
    /** Gives the RGBA of a small picture of that scene. */
    drawSample(parameters: Parameter[]): Outcome<Uint8Array>;
    loseContext(): void;
    restoreContext(): Outcome<true>;
    /** Emscripten's files, which live in memory. */
    FS: {
        mkdir(path: string): void;
        readFile(path: string): Uint8Array<ArrayBuffer>;
        writeFile(path: string, text: string): void;
        unlink(path: string): void;
    };
}

/** What the program asks of the page. */
interface Host {
    canvas: HTMLCanvasElement;
    print(line: string): void;
    printErr(line: string): void;
    log(message: string): void;
    setSize(width: number, height: number): void;
    toggleFullscreen(): void;
    askForPicture(): void;
}

// The files of GLOBE_FILES define these.
declare function createGlobe(host: Host & { wasmBinary: Uint8Array }): Promise<Program>;
declare var globeParts: Record<string, string>;
