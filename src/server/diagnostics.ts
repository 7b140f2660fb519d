import {
  DiagnosticSeverity,
  DiagnosticTag,
  MessageType,
  ShowMessageNotification,
  type Diagnostic,
  type Range,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import type { Problem } from "../lists/model";
import type { PlainDiagnostic } from "../service/diagnostics";
import type { OpenDocument } from "./open-document";
import { uriIn } from "./params";
import { signalOf, type ProblemsByUri, type Session } from "./session";

export const SOURCE = "termlight";
const TRUST_ADVICE = ' The initialisation option "trusted" lifts this.';

const SEVERITIES: Record<PlainDiagnostic["severity"], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** A client that pulls asks for its open documents. All other diagnostics are pushed. */
export function serveDiagnostics(session: Session): ServerCapabilities {
  const { connection, client } = session;
  const publisher = new Publisher(session);
  connection.onInitialized(() => publisher.request());
  connection.onShutdown(() => publisher.stop());
  connection.languages.diagnostics.on(async (params, token) => {
    const uri = uriIn(params);
    const cancelled = signalOf(token);
    session.catchUp();
    for (;;) {
      const open = session.documents.get(uri);
      const signal = open ? AbortSignal.any([open.signal, cancelled]) : cancelled;
      try {
        const hits = open ? await ofDocument(session, open, signal) : [];
        const problems = (await session.problems()).get(uri) ?? [];
        return { kind: "full", items: [...hits, ...problems.map(ofProblem)] };
      } catch (error) {
        // After an edit, the client is best served with the diagnostics of the new text.
        if (cancelled.aborted || !signal.aborted) throw error;
      }
    }
  });
  if (!client.pullsDiagnostics) return {};
  return {
    diagnosticProvider: {
      identifier: SOURCE,
      interFileDependencies: true,
      workspaceDiagnostics: false,
    },
  };
}

class Publisher {
  private readonly stale = new Set<string>();
  /** The files that have pushed diagnostics, each with its problems as JSON. */
  private readonly shown = new Map<string, string>();
  private readonly told = new Set<string>();
  private compared?: ProblemsByUri;
  private areListsNew = false;
  private isOn = true;
  private isRunning = false;

  constructor(private readonly session: Session) {
    session.documentChanged.event((uri) => {
      this.stale.add(uri);
      this.request();
    });
    session.listsChanged.event(() => {
      this.areListsNew = true;
      this.request();
    });
  }

  stop(): void {
    this.isOn = false;
  }

  request(): void {
    if (this.isRunning || !this.isOn) return;
    this.isRunning = true;
    // The messages that are waiting come first, so that a burst of edits is checked once.
    setTimeout(() => {
      this.publish()
        .catch((error: unknown) => this.session.report(error))
        .finally(() => {
          this.isRunning = false;
          if (this.stale.size > 0 || this.areListsNew) this.request();
        });
    });
  }

  private async publish(): Promise<void> {
    const { connection, client, documents } = this.session;
    const { areListsNew } = this;
    const uris = new Set([...this.stale, ...(areListsNew ? documents.keys() : [])]);
    this.stale.clear();
    this.areListsNew = false;
    if (areListsNew && client.pullsDiagnostics && client.refreshesDiagnostics)
      connection.languages.diagnostics.refresh().catch(() => {});
    const problems = await this.session.problems();
    this.tell(problems.get(undefined) ?? []);
    const toCompare = problems === this.compared ? [] : [...problems.keys(), ...this.shown.keys()];
    this.compared = problems;
    for (const uri of toCompare) {
      if (uri !== undefined && JSON.stringify(problems.get(uri) ?? []) !== this.shown.get(uri))
        uris.add(uri);
    }
    for (const uri of uris) await this.push(uri, problems.get(uri) ?? []);
  }

  private async push(uri: string, problems: readonly Problem[]): Promise<void> {
    const { connection, client, documents } = this.session;
    const open = documents.get(uri);
    const isPulled = open && client.pullsDiagnostics;
    const diagnostics: Diagnostic[] = isPulled ? [] : problems.map(ofProblem);
    if (open && !isPulled) {
      const { signal } = open;
      try {
        diagnostics.push(...(await ofDocument(this.session, open, signal)));
      } catch (error) {
        // An edit has marked the document as stale again.
        if (signal.aborted) return;
        this.session.report(error);
      }
    }
    const wasShown = this.shown.delete(uri);
    if (diagnostics.length > 0) this.shown.set(uri, JSON.stringify(problems));
    if (this.isOn && (diagnostics.length > 0 || wasShown || (open && !isPulled)))
      await connection.sendDiagnostics({ uri, version: open?.version, diagnostics });
  }

  /** Each problem that stands in no file, once. */
  private tell(problems: readonly Problem[]): void {
    const { connection } = this.session;
    for (const { severity, message } of problems.map(ofProblem)) {
      if (this.told.has(message)) continue;
      this.told.add(message);
      if (severity !== DiagnosticSeverity.Error) connection.console.warn(message);
      else
        void connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Error,
          message: `Termlight: ${message}`,
        });
    }
  }
}

async function ofDocument(
  session: Session,
  open: OpenDocument,
  signal: AbortSignal,
): Promise<Diagnostic[]> {
  const found = await session.check(open);
  const plain = (await found?.checked.diagnostics(open.content.text, signal)) ?? [];
  signal.throwIfAborted();
  return plain.map((one) => {
    const { start, end } = one.place;
    return toDiagnostic(
      one,
      open.content.rangeOf({ start, end: one.code === undefined ? start : end }),
    );
  });
}

function toDiagnostic(plain: PlainDiagnostic, range: Range): Diagnostic {
  const { message, severity, code, isUnnecessary } = plain;
  const tags = isUnnecessary ? [DiagnosticTag.Unnecessary] : undefined;
  return { range, message, severity: SEVERITIES[severity], source: SOURCE, code, tags };
}

function ofProblem({
  line = 1,
  severity,
  list,
  message,
}: Problem): Diagnostic & { message: string } {
  const start = { line: Math.max(0, line - 1), character: 0 };
  return {
    range: { start, end: { line: start.line + 1, character: 0 } },
    message: message + (message.includes("Restricted Mode") ? TRUST_ADVICE : ""),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code: list,
  };
}
