// Runs tests for the Testing view, and shows there the results of runs that a lens began.

import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { reportingFailure } from "./commands";
import { toLocation } from "./convert";
import { debug } from "./debugging";
import type { TestResult } from "./protocol";
import type { Server } from "./server";
import { TestTree } from "./testTree";

export function registerTesting(server: Server): vscode.Disposable {
  const controller = vscode.tests.createTestController("smalltalk", "Smalltalk");
  const tree = new TestTree(server, controller);
  const runsById = new Map<string, vscode.TestRun>();

  function begin(runId: string, request: vscode.TestRunRequest): vscode.TestRun {
    const run = controller.createTestRun(request);
    runsById.set(runId, run);
    run.token.onCancellationRequested(() => reportingFailure(() => server.execute("smalltalk.stop", { runId })));
    return run;
  }

  function end(runId: string): void {
    runsById.get(runId)?.end();
    runsById.delete(runId);
  }

  async function runTests(request: vscode.TestRunRequest): Promise<void> {
    const runId = randomUUID();
    const run = begin(runId, request);
    const leaves = tree.leaves(request);
    for (const item of leaves) {
      run.enqueued(item);
    }
    const ids = (request.exclude?.length ? leaves : request.include)?.map(({ id }) => id);
    await reportingFailure(() => server.execute("smalltalk.runTests", { ids, runId }));
    end(runId);
  }

  async function debugTest(request: vscode.TestRunRequest): Promise<void> {
    const [item, ...others] = request.include ?? [];
    await reportingFailure(() => {
      if (!item || others.length > 0) {
        throw new Error("Choose one test, example or test class to debug.");
      }
      return debug({ kind: "test", id: item.id }, item.label);
    });
  }

  controller.createRunProfile("Run", vscode.TestRunProfileKind.Run, runTests, true);
  controller.createRunProfile("Debug", vscode.TestRunProfileKind.Debug, debugTest, true);

  server.on("smalltalk/testResult", ({ runId, result }) => {
    const item = tree.item(result.id);
    if (item) {
      const beganElsewhere = (): vscode.TestRun => begin(runId, new vscode.TestRunRequest([item.parent ?? item]));
      record(runsById.get(runId) ?? beganElsewhere(), item, result);
    }
  });
  server.on("smalltalk/transcript", ({ runId, text }) => {
    runsById.get(runId)?.appendOutput(forTerminal(text));
  });
  server.on("smalltalk/runEnded", ({ runId, result }) => {
    runsById.get(runId)?.appendOutput(forTerminal(["", result.value, ...result.notes, ""].join("\n")));
    end(runId);
  });
  server.on("stopped", () => {
    [...runsById.keys()].forEach(end);
  });
  return vscode.Disposable.from(tree, controller);
}

/** The view's output is a terminal, in which control characters would act. */
function forTerminal(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD").replaceAll("\n", "\r\n");
}

function record(run: vscode.TestRun, item: vscode.TestItem, result: TestResult): void {
  switch (result.status) {
    case "passed":
      run.passed(item, result.milliseconds);
      break;
    case "skipped":
      run.skipped(item);
      break;
    case "failed":
      run.failed(item, messageFor(result), result.milliseconds);
      break;
    case "error":
    case "stopped":
      run.errored(item, messageFor(result), result.milliseconds);
      break;
  }
}

function messageFor({ status, message, expected, actual, location, stack }: TestResult): vscode.TestMessage {
  const shown = new vscode.TestMessage(message ?? status);
  shown.expectedOutput = expected;
  shown.actualOutput = actual;
  shown.location = location && toLocation(location);
  shown.stackTrace = stack.map((frame) => {
    const place = frame.location && toLocation(frame.location);
    return new vscode.TestMessageStackFrame(frame.label, place?.uri, place?.range.start);
  });
  return shown;
}
