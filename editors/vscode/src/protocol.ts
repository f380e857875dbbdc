// The server's commands and notifications, as docs/protocol.md defines them.

import type { Location, Position, Range } from "vscode-languageclient";

export interface MethodTarget {
  kind: "method";
  class: string;
  side?: "instance" | "class";
  selector: string;
  uri?: string;
  parameters?: string[];
  receiver?: string;
  arguments?: string[];
}

export type Target =
  | MethodTarget
  | { kind: "selection"; uri: string; range: Range }
  | { kind: "script"; uri: string; through?: Position }
  | { kind: "expression"; code: string }
  | { kind: "test"; id: string };

export type Mode = "do" | "print" | "inspect";

export interface Frame {
  label: string;
  location?: Location;
}

export interface Inspected {
  name: string;
  value: string;
  className: string;
  childCount: number;
  reference: number;
}

export interface TestItem {
  id: string;
  label: string;
  location: Location;
  children: TestItem[];
}

export interface TestResult {
  id: string;
  label: string;
  status: "passed" | "failed" | "error" | "skipped" | "stopped";
  message?: string;
  expected?: string;
  actual?: string;
  location?: Location;
  stack: Frame[];
  milliseconds: number;
}

export interface RunResult {
  status: "ok" | "error" | "stopped";
  value: string;
  stack: Frame[];
  notes: string[];
  inspected?: Inspected;
  tests?: TestResult[];
}

export interface Commands {
  "smalltalk.run": { argument: Target & { mode?: Mode }; result: RunResult };
  "smalltalk.targetAt": { argument: { uri: string; range: Range }; result: Target | null };
  "smalltalk.children": { argument: { reference: number; start: number }; result: { children: Inspected[] } };
  "smalltalk.release": { argument: { reference: number }; result: null };
  "smalltalk.stop": { argument: { runId?: string }; result: { stopped: number } };
  "smalltalk.clearResults": { argument: { uri?: string }; result: null };
  "smalltalk.discoverTests": { argument: { uri?: string }; result: { tests: TestItem[] } };
  "smalltalk.runTests": { argument: { ids?: string[]; runId?: string }; result: RunResult };
  "smalltalk.watch": { argument: Target; result: RunResult };
  "smalltalk.unwatch": { argument: Record<string, never>; result: null };
  "smalltalk.showLocations": { argument: { uri: string; position: Position; locations: Location[] }; result: null };
}

export interface Notifications {
  "smalltalk/runStarted": { runId: string; label: string };
  "smalltalk/transcript": { runId: string; text: string };
  "smalltalk/testResult": { runId: string; result: TestResult };
  "smalltalk/runEnded": { runId: string; label: string; result: RunResult };
  "smalltalk/testsChanged": Record<string, never>;
  "smalltalk/watchChanged": { label: string | null };
}
