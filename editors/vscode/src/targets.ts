// Works out what to run: the thing at the cursor, and the receiver and arguments that a method needs.

import * as vscode from "vscode";
import { selectionOf } from "./convert";
import type { MethodTarget, Target } from "./protocol";
import type { Server } from "./server";

export class Targets {
  constructor(
    private readonly server: Server,
    private readonly lastAnswers: vscode.Memento,
  ) {}

  async atCursor(editor: vscode.TextEditor): Promise<Target> {
    const target = await this.server.execute("smalltalk.targetAt", selectionOf(editor));
    if (target === null) {
      throw new Error("Nothing runs here. Put the cursor in a method, a test or a script, or select some code.");
    }
    return target;
  }

  /** Prompts if the target is a method that lacks its arguments. Answers nothing if the user cancels. */
  async completed(target: Target): Promise<Target | undefined> {
    const lacksArguments = target.kind === "method" && target.parameters?.length && !target.arguments;
    return lacksArguments ? this.prompted(target) : target;
  }

  /** Prompts for the receiver and each argument, offering the last answers. */
  async prompted(method: MethodTarget): Promise<MethodTarget | undefined> {
    const isClassSide = method.side === "class";
    const label = `${method.class}${isClassSide ? " class" : ""}>>${method.selector}`;
    const offered = this.lastAnswers.get<string[]>(label, [isClassSide ? method.class : `${method.class} new`]);
    const names = ["self", ...(method.parameters ?? [])];

    const answers: string[] = [];
    for (const [index, name] of names.entries()) {
      const answer = await vscode.window.showInputBox({
        title: `${label} (${index + 1}/${names.length})`,
        prompt: index === 0 ? "An expression for the receiver" : `An expression for ${name}`,
        placeHolder: name,
        value: offered[index] ?? "",
        ignoreFocusOut: true,
        validateInput: (text) => (text.trim() === "" ? "Type an expression, such as nil." : undefined),
      });
      if (answer === undefined) {
        return undefined;
      }
      answers.push(answer);
    }
    await this.lastAnswers.update(label, answers);
    return { ...method, receiver: answers[0], arguments: answers.slice(1) };
  }
}
