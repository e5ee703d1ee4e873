// The page's side of the worker. Only the newest request is ever answered.

import type { Job, Part, Request } from "./protocol.ts";

const CANNOT_START =
  "kunz could not be loaded. The page needs WebAssembly, and a web server: " +
  "a browser does not run it from a folder.";

interface Work {
  permit: string;
  receive(part: Part): void;
}

export class Solver {
  #module = compile();
  /** The first takes the work. The second has started already, for when the first must go. */
  #workers: Worker[] = [];
  #work: Work | undefined;

  /** Drops any work in hand, and gives `receive` each part of the answer. */
  async ask(request: Request, receive: (part: Part) => void): Promise<void> {
    this.abandon();
    const work = { permit: URL.createObjectURL(new Blob(["go"])), receive };
    this.#work = work;
    try {
      const worker = this.#worker();
      const module = await this.#module;
      if (this.#work !== work) return;
      worker.onmessage = ({ data }: MessageEvent<Part>) => this.#pass(work, data);
      worker.postMessage({ module, request, permit: work.permit } satisfies Job);
    } catch {
      this.#pass(work, { part: "failure", message: CANNOT_START });
    }
  }

  /** Asks the work to finish with the best that it has. */
  stop(): void {
    if (this.#work) URL.revokeObjectURL(this.#work.permit);
  }

  /** Ends the work at once. Nothing more is heard of it. */
  abandon(): void {
    if (!this.#work) return;
    // A browser can take seconds to end a busy worker.
    this.stop();
    this.#work = undefined;
    this.#workers.shift()?.terminate();
  }

  #worker(): Worker {
    while (this.#workers.length < 2) {
      const worker = new Worker("worker.js");
      worker.onerror = () => {
        const isFirst = this.#workers[0] === worker;
        if (isFirst && this.#work)
          this.#pass(this.#work, { part: "failure", message: CANNOT_START });
        this.#workers = this.#workers.filter((other) => other !== worker);
      };
      this.#workers.push(worker);
    }
    return this.#workers[0] as Worker;
  }

  #pass(work: Work, part: Part): void {
    if (this.#work !== work) return;
    if (part.part === "failure") this.abandon();
    if (part.part === "done") {
      URL.revokeObjectURL(work.permit);
      this.#work = undefined;
    }
    work.receive(part);
  }
}

/** It does not stream, as that needs a host which knows the media type. */
async function compile(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await fetch("kunz.wasm")).arrayBuffer());
}
