import {
  CodeActionKind,
  Command,
  LSPErrorCodes,
  Location,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type ServerCapabilities,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { isRecord } from "../base/records";
import type { Task } from "../base/task";
import type { TextEdit } from "../matching/model";
import { requestedEdits, whyNoEdits, type EditRequest } from "../service/deferred-edits";
import { planFixAll, prepareFixesIn } from "../service/edit-plans";
import { quickFixesIn, type QuickFix } from "../service/quick-fixes";
import { SOURCE } from "./diagnostics";
import { locationOf } from "./lookups";
import { contentModified } from "./open-document";
import { invalidParams, uriIn, validRange } from "./params";
import type { DocumentSnapshot, Session } from "./session";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.termlight`;
const APPLY = "termlight.applyEdit";
const SHOW = "termlight.showDefinition";
/** In a longer document, edits that read all of it are worked out only when they are chosen. */
const MAX_EAGER_LENGTH = 50_000;

type Plan =
  | EditRequest
  | { readonly kind: "fixAll" }
  | { readonly kind: "edits"; readonly edits: readonly TextEdit[] };

/** What the client hands back when it wants the edits of an action. */
interface Ticket {
  readonly uri: string;
  readonly version: number;
  readonly plan: Plan;
}

export function serveCodeActions(session: Session): ServerCapabilities {
  const { connection, client } = session;
  connection.onCodeAction(async (params, token) => {
    const actions = await actionsAt(session, params, token);
    return takesCommandsOnly(session) ? actions.flatMap(({ command }) => command ?? []) : actions;
  });
  connection.onCodeActionResolve(async (action, token) => {
    if (!isRecord(action)) throw invalidParams("A code action must be an object.");
    if (action.data === undefined) return action;
    return { ...action, edit: await redeem(session, action.data, token) };
  });
  connection.onExecuteCommand(async (params, token) => {
    const argument: unknown = params?.arguments?.[0];
    if (params?.command === APPLY) {
      await connection.workspace.applyEdit({ edit: await redeem(session, argument, token) });
    } else if (params?.command === SHOW && Location.is(argument)) {
      await connection.window.showDocument({
        uri: argument.uri,
        selection: argument.range,
        takeFocus: true,
      });
    } else throw invalidParams("The command is unknown, or lacks its argument.");
    return null;
  });
  const codeActionKinds = [CodeActionKind.QuickFix, FIX_ALL];
  return {
    codeActionProvider: client.takesActionLiterals
      ? { codeActionKinds, resolveProvider: true }
      : true,
    executeCommandProvider: { commands: [APPLY, SHOW] },
  };
}

function takesCommandsOnly({ client }: Session): boolean {
  return !client.takesActionLiterals && client.appliesEdits;
}

async function actionsAt(
  session: Session,
  params: CodeActionParams,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const [uri, range] = [uriIn(params), validRange(params.range)];
  const { only, diagnostics } = params.context ?? {};
  const kinds = Array.isArray(only) && only.length > 0 ? only : undefined;
  const isAskedFor = (kind: string): boolean | undefined =>
    kinds?.some((one) => one === "" || `${kind}.`.startsWith(`${one}.`));
  const reading = await session.read(uri, token);
  if (!reading) return [];
  const { open, document, run } = reading;
  const span = open.content.spanOf(range);
  const actions: CodeAction[] = [];
  if (isAskedFor(CodeActionKind.QuickFix) ?? true) {
    await run(prepareFixesIn(document, span));
    const ours = Array.isArray(diagnostics)
      ? diagnostics.filter((one) => one?.source === SOURCE)
      : [];
    for (const fix of quickFixesIn(document, span)) {
      const effect = await effectOf(session, reading, fix);
      const { start } = open.content.rangeOf(fix.hit);
      const fixed = ours.filter(
        ({ range }) =>
          range?.start?.line === start.line && range.start.character === start.character,
      );
      const { title, isPreferred } = fix;
      if (effect)
        actions.push({
          title,
          kind: CodeActionKind.QuickFix,
          isPreferred,
          diagnostics: fixed,
          ...effect,
        });
    }
  }
  // Some editors have only the one menu, so Fix All stands beside the fixes of a hit.
  if (isAskedFor(FIX_ALL) ?? actions.length > 0) {
    const title = "Fix All Termlight Hits";
    // What asks for it by name runs on save, and often resolves nothing.
    const effect = await planned(session, reading, title, { kind: "fixAll" }, kinds !== undefined);
    if (effect) actions.push({ title, kind: FIX_ALL, ...effect });
  }
  return actions;
}

type Effect = Pick<CodeAction, "edit" | "command" | "data">;

/** Absent for what this client cannot do, and for what would change nothing. */
async function effectOf(
  session: Session,
  reading: DocumentSnapshot,
  fix: QuickFix,
): Promise<Effect | undefined> {
  if ("edits" in fix)
    return planned(session, reading, fix.title, { kind: "edits", edits: fix.edits }, true);
  if ("request" in fix) return planned(session, reading, fix.title, fix.request, false);
  if (fix.action.kind !== "goToEntry" || !session.client.showsDocuments) return undefined;
  const location = locationOf(session, reading, fix.action);
  return location && { command: Command.create(fix.title, SHOW, location) };
}

async function planned(
  session: Session,
  reading: DocumentSnapshot,
  title: string,
  plan: Plan,
  isEager: boolean,
): Promise<Effect | undefined> {
  const { uri, version, content } = reading.open;
  const ticket: Ticket = { uri, version, plan };
  const command = Command.create(title, APPLY, ticket);
  if (!isEager && content.text.length > MAX_EAGER_LENGTH) {
    if (session.client.resolvesEdits) return { data: ticket };
    if (session.client.appliesEdits) return { command };
  }
  const edits = await reading.run(editsOf(reading, plan));
  if (edits.length === 0) return undefined;
  return takesCommandsOnly(session)
    ? { command }
    : { edit: toWorkspaceEdit(session, reading, edits) };
}

async function redeem(
  session: Session,
  ticket: unknown,
  token: CancellationToken,
): Promise<WorkspaceEdit> {
  if (!isRecord(ticket) || typeof ticket.uri !== "string" || !isRecord(ticket.plan))
    throw invalidParams("The action is not one that this server offered.");
  const { uri, version, plan } = ticket as unknown as Ticket;
  const reading = await session.read(uri, token);
  if (!reading || reading.open.version !== version) throw contentModified();
  const edits = await reading.run(editsOf(reading, plan));
  if (edits.length === 0 && plan.kind !== "fixAll" && plan.kind !== "edits")
    throw new ResponseError(LSPErrorCodes.RequestFailed, whyNoEdits(plan));
  return toWorkspaceEdit(session, reading, edits);
}

function* editsOf({ document }: DocumentSnapshot, plan: Plan): Task<readonly TextEdit[]> {
  if (plan.kind === "edits") return plan.edits;
  if (plan.kind === "fixAll") return (yield* planFixAll(document)).edits;
  return yield* requestedEdits(document, plan);
}

function toWorkspaceEdit(
  { client }: Session,
  { open }: DocumentSnapshot,
  plain: readonly TextEdit[],
): WorkspaceEdit {
  const { uri, version, content } = open;
  const edits = plain.map((edit) => ({ range: content.rangeOf(edit), newText: edit.text }));
  return client.checksVersions
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}
