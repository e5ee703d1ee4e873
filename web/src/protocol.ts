// What the page asks of the WebAssembly in web/wasm, and the parts that an answer comes in.
// Whatever can be above 2⁵³ is a string.

export interface Components {
  kind: string;
  into: string;
}

export interface SemigroupQuestion extends Components {
  view: "semigroup";
  s: string;
}

export interface FamilyQuestion extends Components {
  view: "family";
  genus: string;
  frobenius: string;
  multiplicity: string;
  where: string;
  by: string;
}

/** What an address can hold. */
export type Question = SemigroupQuestion | FamilyQuestion;

export interface CertificateRequest {
  view: "certificate";
  file: File;
  /** How many more files were dropped with it. */
  others: number;
}

export type Request = Question | CertificateRequest;

export interface Component {
  /** Null if it is too large to build. */
  label: string | null;
  frobenius: string;
  class: string;
  misses: string;
}

export interface Row {
  values: string[];
  count: string;
  /** The expression that picks this row's semigroups. */
  where: string;
}

export type Format = "latex" | "gap" | "python" | "json" | "command";

/** Both are null if there is no decomposition. */
export interface Sizes {
  size: number | null;
  lowerBound: number | null;
}

export interface Parts {
  semigroup: { label: string; notes: string[]; invariants: [string, string][] };
  decomposition: Sizes & {
    summary: string;
    targets: string;
    components: Component[];
    explanation: string;
  };
  verified: { certificate: string };
  picture: { note: string | null; drawn: { bare: string; svg: string; tikz: string } | null };
  lengths: { adjective: string; lengths: string; undecided: string | null; examples: string[][] };
  check: {
    summary: string;
    valid: boolean;
    given: string[];
    findings: string[];
    lowerBound: number | null;
    smaller: Component[] | null;
  };
  verdict: Sizes & { summary: string; question: Components & { s: string } };
  member: { label: string; s: string };
  total: { count: string };
  table: { columns: string[]; rows: Row[]; leftOut: number };
  copy: { format: Format; text: string };

  stage: { doing: string; stoppable: boolean };
  bounds: { lower: number; upper: number };
  count: { done: string; total: string | null; unit: string };
  refusal: { message: string; field: string | null; place: [number, number] | null };

  /** The last part is one of these two. After a failure the worker is of no more use. */
  failure: { message: string };
  done: Record<never, never>;
}

export type Part = { [Name in keyof Parts]: { part: Name } & Parts[Name] }[keyof Parts];

/** A message to the worker. The work goes on for as long as the blob at `permit` can be read. */
export interface Job {
  module: WebAssembly.Module;
  request: Request;
  permit: string;
}
