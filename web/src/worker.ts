// Runs one job at a time in the WebAssembly. web/wasm/src/host.rs is the other side.

import type { Job, Part, Request } from "./protocol.ts";

/** Work that ends within this many milliseconds shows no progress, and never looks for Stop. */
const FIRST_LOOK = 250;
const BETWEEN_LOOKS = 80;

const OUT_OF_MEMORY = "This needs more memory than a page can have. The command kunz can use more.";

interface Exports {
  memory: WebAssembly.Memory;
  answer(length: number): void;
}

interface Panic {
  part: "panic";
  message: string;
}

interface Run {
  input: Uint8Array;
  permit: string;
  nextLook: number;
  isStopped: boolean;
  progress?: Part | undefined;
  panic?: string;
}

let wasm: Exports | undefined;
let run: Run;

const post = (part: Part): void => postMessage(part);

function bytes(address: number, length: number): Uint8Array {
  if (!wasm) throw new Error("the WebAssembly has not started");
  return new Uint8Array(wasm.memory.buffer, address, length);
}

function isReadable(url: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

const NEVER_REVOKED = URL.createObjectURL(new Blob(["go"]));

const worker = {
  read_request(address: number): void {
    bytes(address, run.input.length).set(run.input);
  },

  send_part(address: number, length: number): void {
    const part: Part | Panic = JSON.parse(new TextDecoder().decode(bytes(address, length)));
    if (part.part === "bounds" || part.part === "count") run.progress = part;
    else if (part.part === "panic") run.panic = part.message;
    else post(part);
    if (part.part === "stage") run.progress = undefined;
  },

  // A busy worker gets no messages, and a static host allows no shared memory. But a worker can
  // read a blob without yielding, and the page can revoke that blob's address.
  should_stop(): boolean {
    if (!run.isStopped && performance.now() >= run.nextLook) {
      if (run.progress) post(run.progress);
      run.progress = undefined;
      // A host's policy may forbid every blob, which is no reason to stop.
      run.isStopped = !isReadable(run.permit) && isReadable(NEVER_REVOKED);
      run.nextLook = performance.now() + BETWEEN_LOOKS;
    }
    return run.isStopped;
  },
};

async function encoded(request: Request): Promise<Uint8Array> {
  const line = `${JSON.stringify(request)}\n`;
  if (request.view !== "certificate") return new TextEncoder().encode(line);
  return new Uint8Array(await new Blob([line, request.file]).arrayBuffer());
}

/** Rust ends with a trap, and no panic, only when an allocation fails. */
function cause(error: unknown, panic: string | undefined): string {
  if (panic?.includes("capacity overflow")) return OUT_OF_MEMORY;
  if (panic) return `This is a fault in kunz, and worth reporting: ${panic}`;
  const isMemory = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
  return isMemory ? OUT_OF_MEMORY : `The work failed: ${error}`;
}

self.onmessage = async ({ data: { module, request, permit } }: MessageEvent<Job>) => {
  run = { input: new Uint8Array(), permit, nextLook: 0, isStopped: false };
  try {
    wasm ??= (await WebAssembly.instantiate(module, { worker })).exports as unknown as Exports;
    run.input = await encoded(request);
    run.nextLook = performance.now() + FIRST_LOOK;
    wasm.answer(run.input.length);
    post({ part: "done" });
  } catch (error) {
    post({ part: "failure", message: cause(error, run.panic) });
  }
};
