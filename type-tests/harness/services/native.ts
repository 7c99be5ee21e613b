import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Diagnostic } from "../check.ts";
import { nativeCompiler, TIME_LIMIT_MS } from "../compilers.ts";
import { HOVER_LENGTH, OPEN_FILE, type Service } from "./service.ts";

/** As in the other service, only names in scope are offered. Nothing is fetched from the network. */
const PREFERENCES = {
  maximumHoverLength: HOVER_LENGTH,
  includeCompletionsForModuleExports: false,
  disableAutomaticTypeAcquisition: true,
};

function describe({ range, code, message }: lsp.Diagnostic): Diagnostic {
  return {
    file: OPEN_FILE,
    line: range.start.line + 1,
    column: range.start.character + 1,
    code: Number(code),
    message: typeof message === "string" ? message : message.value,
  };
}

/** The declaration in a hover: its first block of code. The doc comment comes after it. */
function declarationIn(hover: lsp.Hover | null): string {
  if (!lsp.MarkupContent.is(hover?.contents)) return "";
  return /^(`{3,})\w*\n([^]*?)\n\1$/m.exec(hover.contents.value)?.[2] ?? "";
}

/** The language server of TypeScript 7, in a process of its own, on the project in `folder`. */
export async function startNative(folder: string, source: string): Promise<Service> {
  const server = spawn(nativeCompiler(), ["--lsp", "--stdio"], { cwd: folder });
  await once(server, "spawn");
  let log = "";
  server.stderr.setEncoding("utf8").on("data", (chunk: string) => (log += chunk));
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  // Disposing of the connection rejects each request that still waits.
  const closed = once(server, "close").then(() => connection.dispose());
  connection.onRequest(lsp.RegistrationRequest.type, () => {});
  connection.listen();

  /** Rejects if the server crashes or hangs, so that neither reads as "no errors". */
  async function answer<Result>(request: Promise<Result>): Promise<Result> {
    const watchdog = setTimeout(() => server.kill("SIGKILL"), TIME_LIMIT_MS);
    try {
      return await request;
    } catch (cause) {
      throw new Error(`The language server of TypeScript 7 gave no answer\n${log.slice(0, 4000)}`, { cause });
    } finally {
      clearTimeout(watchdog);
    }
  }

  const uri = pathToFileURL(join(folder, OPEN_FILE)).href;
  let open = TextDocument.create(uri, "typescript", 0, source);
  const at = (offset: number): lsp.TextDocumentPositionParams => ({
    textDocument: { uri },
    position: open.positionAt(offset),
  });

  await answer(
    connection.sendRequest(lsp.InitializeRequest.type, {
      // The server ends itself if this process does.
      processId: process.pid,
      rootUri: pathToFileURL(folder).href,
      capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
      initializationOptions: { userPreferences: PREFERENCES, disablePushDiagnostics: true },
    }),
  );
  await connection.sendNotification(lsp.InitializedNotification.type, {});
  await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
    textDocument: { uri, languageId: open.languageId, version: open.version, text: source },
  });

  return {
    async hover(offset) {
      return declarationIn(await answer(connection.sendRequest(lsp.HoverRequest.type, at(offset))));
    },
    async completions(offset) {
      const list = await answer(connection.sendRequest(lsp.CompletionRequest.type, at(offset)));
      const items = Array.isArray(list) ? list : (list?.items ?? []);
      // The label of an optional property ends in "?", and its name doesn't.
      return items.map(({ label, data }) => (data as { name?: string } | undefined)?.name ?? label);
    },
    async errors() {
      const report = await answer(
        connection.sendRequest(lsp.DocumentDiagnosticRequest.type, { textDocument: { uri } }),
      );
      if (report.kind !== "full") throw new Error("The language server of TypeScript 7 listed no errors");
      return report.items.filter(({ severity }) => severity === lsp.DiagnosticSeverity.Error).map(describe);
    },
    change(text) {
      open = TextDocument.create(uri, open.languageId, open.version + 1, text);
      return connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument: { uri, version: open.version },
        contentChanges: [{ text }],
      });
    },
    async close() {
      server.kill("SIGKILL");
      await closed;
    },
  };
}
