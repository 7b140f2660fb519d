import * as vscode from "vscode";

/** Whether this window hides what Termlight draws in the editors. */
export class Pause implements vscode.Disposable {
  isOn = false;
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  toggle(): void {
    this.isOn = !this.isOn;
    this.changed.fire();
  }

  dispose(): void {
    this.changed.dispose();
  }
}
