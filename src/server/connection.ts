import { Console } from "node:console";
import {
  createConnection,
  ErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
  type Connection,
  type DataCallback,
  type Disposable,
  type Message,
  type ResponseMessage,
} from "vscode-languageserver/node";
import { isRecord } from "../base/records";
import { reasonOf } from "../base/wording";

/** After the input ends, what was read before is still answered for this long. */
const LAST_ANSWERS_DELAY = 500;

type Refusal = readonly [code: number, message: string];

/** Lets through only the messages that are well formed and in turn, and answers the other requests. */
class Gate extends StreamMessageReader {
  stage: "new" | "running" | "shut down" = "new";

  constructor(private readonly writer: StreamMessageWriter) {
    super(process.stdin);
    this.onError((error) => this.refuse(null, [ErrorCodes.ParseError, reasonOf(error)]));
  }

  override listen(deliver: DataCallback): Disposable {
    return super.listen((message: unknown) => {
      const fields = isRecord(message) ? message : {};
      const { id, method } = fields;
      const refusal = this.refusalOf(fields);
      if (!refusal) {
        if (method === "initialize") this.stage = "running";
        if (method === "shutdown") this.stage = "shut down";
        deliver(message as Message);
      } else if (isId(id)) this.refuse(id, refusal);
      else if (id !== undefined || typeof method !== "string") this.refuse(null, refusal);
    });
  }

  private refusalOf({
    id,
    method,
    params,
    result,
    error,
  }: Record<string, unknown>): Refusal | undefined {
    const isResponse = method === undefined && (result !== undefined || error !== undefined);
    if (isResponse || method === "exit") return undefined;
    if (typeof method !== "string" || (id !== undefined && !isId(id)))
      return [ErrorCodes.InvalidRequest, "The message is no request, notification or response."];
    if (this.stage === "shut down") return [ErrorCodes.InvalidRequest, "The server is shut down."];
    if (method === "initialize") {
      if (this.stage !== "new")
        return [ErrorCodes.InvalidRequest, "The server is initialised already."];
      const isValid = isRecord(params) && isRecord(params.capabilities);
      return isValid ? undefined : [ErrorCodes.InvalidParams, '"capabilities" must be an object.'];
    }
    if (this.stage === "new") return [ErrorCodes.ServerNotInitialized, 'Send "initialize" first.'];
    // The library reads a cancellation as it arrives, and would take its fault for a parse error.
    const isAimless = method === "$/cancelRequest" && !(isRecord(params) && isId(params.id));
    return isAimless ? [ErrorCodes.InvalidParams, '"id" must name a request.'] : undefined;
  }

  private refuse(id: ResponseMessage["id"], [code, message]: Refusal): void {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error: { code, message } };
    this.writer.write(response).catch(() => {});
  }
}

function isId(id: unknown): id is number | string {
  return typeof id === "number" || typeof id === "string";
}

export function connectStdio(): Connection {
  // A bundled library that logs must not break the stream.
  globalThis.console = new Console(process.stderr);
  const writer = new StreamMessageWriter(process.stdout);
  const gate = new Gate(writer);
  const exit = (): never => process.exit(gate.stage === "shut down" ? 0 : 1);
  for (const event of ["end", "error"])
    process.stdin.on(event, () => setTimeout(exit, LAST_ANSWERS_DELAY));
  process.stdout.on("error", exit);
  process.on("unhandledRejection", (error) => console.error(error));
  return createConnection(gate, writer);
}
