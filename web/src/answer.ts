// One request, from asking it to the last part of its answer.

import { offerCopy } from "./copies.ts";
import { html } from "./dom.ts";
import { showMember, showTable, showTotal } from "./family.ts";
import { showRefusal } from "./forms.ts";
import { beginWork, endWork, showBounds, showCount, showStage, stopButton } from "./progress.ts";
import type { Part, Parts, Request } from "./protocol.ts";
import * as semigroup from "./semigroup.ts";
import { announce, clear, outdate, place } from "./sheet.ts";
import { Solver } from "./solver.ts";

/** How many milliseconds the refusal of half-typed text waits, and an old answer stays. */
const PATIENCE = 400;

/** Parts that come within this many milliseconds are shown together, so that nothing jumps. */
const GATHERING = 30;

/** A picture of more characters takes long to lay out, so the answer is shown before it. */
const LARGE_PICTURE = 10_000;

/** A second press of Stop within this many milliseconds is taken for a double click. */
const DOUBLE_CLICK = 1000;

/** The parts that put nothing in the result. */
const SILENT = new Set<keyof Parts>(["stage", "count", "refusal", "done"]);

const solver = new Solver();

export class Answer {
  isRefused = false;
  #request: Request;
  #isTyped: boolean;
  #isShown = false;
  #stage: Parts["stage"] = { doing: "Reading", stoppable: false };
  #stoppedAt: number | undefined;
  #held: Part[] | undefined = [];
  /** A large picture, and the parts after it. */
  #late: Part[] | undefined;
  #timers: number[] = [];

  constructor(request: Request, isTyped: boolean) {
    this.#request = request;
    this.#isTyped = isTyped;
    outdate();
    if (request.view === "semigroup" && request.s.trim() === "") {
      this.#begin();
      endWork();
      return;
    }
    beginWork();
    this.#later(() => this.#begin(), PATIENCE);
    this.#later(() => this.#release(), GATHERING);
    void solver.ask(request, (part) => {
      if (this.#held) this.#held.push(part);
      else this.#offer(part);
      if (part.part === "done") this.#release();
    });
  }

  /** Makes way for a newer request. */
  drop(): void {
    solver.abandon();
    this.#timers.forEach(clearTimeout);
  }

  /** The first press keeps the best so far, where the work can. Otherwise it ends the worker. */
  stop(): void {
    if (this.#stoppedAt === undefined && this.#stage.stoppable) {
      this.#stoppedAt = performance.now();
      stopButton.textContent = "Give up";
      showStage("Stopping");
      solver.stop();
    } else if (performance.now() > (this.#stoppedAt ?? -Infinity) + DOUBLE_CLICK) {
      solver.abandon();
      endWork();
      this.#noteStop();
    }
  }

  #noteStop(): void {
    this.#begin();
    const note = `Stopped while ${this.#stage.doing.toLowerCase()}.`;
    place("progress").append(html("p", { class: "note" }, note));
    announce(note);
  }

  #later(act: () => void, milliseconds: number): void {
    this.#timers.push(window.setTimeout(act, milliseconds));
  }

  #release(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const part of held) this.#offer(part);
  }

  #offer(part: Part): void {
    if (part.part === "picture" && (part.drawn?.bare.length ?? 0) > LARGE_PICTURE) {
      const late: Part[] = [];
      this.#late = late;
      this.#later(() => {
        this.#late = undefined;
        for (const one of late) this.#receive(one);
      }, GATHERING);
    }
    if (this.#late) this.#late.push(part);
    else this.#receive(part);
  }

  /** Takes the place of the answer before. */
  #begin(): void {
    if (this.#isShown) return;
    this.#isShown = true;
    clear();
    if (this.#request.view === "certificate") semigroup.showFile(this.#request);
  }

  #refuse(refusal: Parts["refusal"]): void {
    this.isRefused = true;
    const refuse = (): void => {
      this.#begin();
      if (this.#request.view === "certificate") semigroup.showRejection(refusal);
      else showRefusal(refusal);
    };
    if (this.#stoppedAt !== undefined && this.#stage.stoppable) this.#noteStop();
    else if (this.#isTyped && !this.#isShown) this.#later(refuse, PATIENCE);
    else refuse();
  }

  #receive<Name extends keyof Parts>(part: { part: Name } & Parts[Name]): void {
    if (!SILENT.has(part.part)) this.#begin();
    const handler: (part: Parts[Name]) => void = this.#handlers[part.part];
    handler(part);
  }

  #handlers: { [Name in keyof Parts]: (part: Parts[Name]) => void } = {
    semigroup: semigroup.showSemigroup,
    decomposition: semigroup.showDecomposition,
    verified: semigroup.showVerified,
    picture: semigroup.showPicture,
    lengths: (part) =>
      this.#request.view === "semigroup" && semigroup.showLengths(part, this.#request),
    check: semigroup.showCheck,
    verdict: semigroup.showVerdict,
    member: (part) => this.#request.view === "family" && showMember(part, this.#request),
    table: (part) => this.#request.view === "family" && showTable(part, this.#request),
    total: showTotal,
    copy: offerCopy,
    bounds: showBounds,
    count: showCount,
    stage: (stage) => {
      this.#stage = stage;
      showStage(stage.doing);
    },
    refusal: (refusal) => this.#refuse(refusal),
    failure: ({ message }) => {
      endWork();
      showRefusal({ message, field: null, place: null });
    },
    done: () => {
      endWork();
      if (this.#stoppedAt !== undefined) semigroup.noteMissingLengths();
    },
  };
}
