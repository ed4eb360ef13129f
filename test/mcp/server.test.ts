import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { runCommand } from "../cli/run-command.js";
import { serve } from "../cluster/net/loopback.js";
import { DISK_FULL, FAILURES } from "../engine/sample-logs.js";
import { readRecording } from "../lab/proof/recording.js";
import { temporaryFolder } from "../temporary-folder.js";

const COMMAND = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const TEAM_RULE = {
  title: "The ledger does not balance",
  cause: "The debits and credits of the day differ.",
  match: ["debits and credits differ"],
  steps: ["Ask the finance team for the day's corrections."],
  examples: ["ERROR Ledger: debits and credits differ"],
};

async function connect(cwd, env = {}) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [COMMAND, "mcp"], cwd, env }));
  const call = async (name, args, options?) => {
    const { content, structuredContent: data, isError } = await client.callTool({ name, arguments: args }, options);
    return { text: content[0].text, data, isError };
  };
  return { client, call };
}

async function connectForTest(env) {
  const session = await connect(temporaryFolder(), env);
  onTestFinished(() => session.client.close());
  return session;
}

describe("with no cluster", () => {
  let session: Awaited<ReturnType<typeof connect>>;
  let cwd: string;
  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), "spark-diagnose-mcp-"));
    mkdirSync(join(cwd, "ours/data"), { recursive: true });
    writeFileSync(join(cwd, "ours/data/ledger.yaml"), JSON.stringify(TEAM_RULE));
    writeFileSync(join(cwd, "driver.log"), DISK_FULL);
    session = await connect(cwd, { KNOWLEDGE_DIR: "ours" });
  });
  afterAll(async () => {
    await session.client.close();
    rmSync(cwd, { recursive: true });
  });

  it("offers three tools, all read-only", async () => {
    const { tools } = await session.client.listTools();
    expect(
      tools.map(({ name, annotations, inputSchema }) => [name, annotations.readOnlyHint, inputSchema.required]),
    ).toEqual([
      ["diagnose_log", true, ["text"]],
      ["diagnose_application", true, ["application"]],
      ["explain", true, ["question"]],
    ]);
  });

  it.each(FAILURES)("diagnoses $name", async ({ log, category, decisive }) => {
    const { text, data } = await session.call("diagnose_log", { text: log });
    expect(data.findings[0].category).toBe(category);
    expect(text).toContain(decisive);
  });

  it("gives the command's report, with the version and the settings that it is told", async () => {
    const { log } = FAILURES[2];
    const conf = { "spark.executor.memoryOverhead": "3g", "spark.executor.cores": 4 };
    const { data } = await session.call("diagnose_log", { text: log, sparkVersion: "3.3.1", conf, language: "zh" });
    const flags = Object.entries(conf).flatMap(([key, value]) => ["--conf", `${key}=${value}`]);
    const args = ["diagnose", "log", "--json", "--spark-version", "3.3.1", "--language", "zh", ...flags];
    const { stdout } = await runCommand(args, { cwd: temporaryFolder({ log }) });
    expect(data).toEqual(JSON.parse(stdout));
    expect(data.findings[0].changes[0]).toMatchObject({ from: "3g" });
  });

  it("uses the team's rules", async () => {
    expect((await session.call("diagnose_log", { text: TEAM_RULE.examples[0] })).data.findings[0].id).toBe("ledger");
    const { text, data } = await session.call("explain", { question: "ledger does not balance" });
    expect(data.answers[0]).toMatchObject({ id: "ledger", steps: TEAM_RULE.steps });
    expect(text).toContain(TEAM_RULE.cause);
  });

  it("explains nothing where nothing fits", async () => {
    const { data, isError } = await session.call("explain", { question: "lunch menu for tomorrow" });
    expect([data, isError]).toEqual([{ answers: [] }, undefined]);
  });

  it("takes a file's path for text, and does not read the file", async () => {
    const { data } = await session.call("diagnose_log", { text: join(cwd, "driver.log") });
    expect(data).toMatchObject({ nothingRead: true, findings: [] });
  });

  it("masks secrets", async () => {
    const text = "ERROR Job: java.sql.SQLException: Access denied for jdbc:mysql://db/app?user=etl&password=hunter22";
    const answer = JSON.stringify(await session.call("diagnose_log", { text }));
    expect(answer).toContain("password=");
    expect(answer).not.toContain("hunter22");
  });

  it.each([
    ["diagnose_log", "text", {}],
    ["diagnose_log", "is empty", { text: " \n" }],
    ["diagnose_log", "longer than 10 MiB", { text: "x".repeat(10 * 2 ** 20 + 1) }],
    ["diagnose_log", "such as 3.5.1", { text: DISK_FULL, sparkVersion: "new" }],
    ["diagnose_application", "YARN_RM_URL", { application: "application_1734500000000_0042" }],
    ["diagnose_application", "YARN_RM_URL", { application: "orders" }],
    ["explain", "Give a question", { question: " " }],
  ])("%s refuses bad input with the words %j", async (tool, words, args) => {
    expect(await session.call(tool, args)).toMatchObject({ isError: true, text: expect.stringContaining(words) });
  });
});

it("names a mistake in a cluster's settings, and still diagnoses a log", async () => {
  const { call } = await connectForTest({ YARN_RM_URL: "rm:8088" });
  expect((await call("diagnose_application", { application: "orders" })).text).toContain("must be a URL");
  expect((await call("diagnose_log", { text: DISK_FULL })).data.findings[0].category).toBe("disk");
});

it("diagnoses a recorded application by its id or its name, and lists the runs of a name that is not clear", async () => {
  const { applicationId, exchanges } = await readRecording({ id: "executor-heap" }, 0);
  const { app } = JSON.parse(exchanges.find(({ url }) => url.endsWith(`/apps/${applicationId}`)).body);
  const nightly = Array.from({ length: 12 }, (_, day) => ({
    ...app,
    id: `application_1700000000000_00${day + 10}`,
    name: "nightly-orders",
    startedTime: day + 1,
  }));
  const atThisServer = (body) => body.replace(/localhost:\d+/g, cluster.address);
  const cluster = await serve(({ url }, response) => {
    const exchange = exchanges.findLast((each) => each.url.replace(/^http:\/\/[^/]+/, "") === url);
    if (url.startsWith("/ws/v1/cluster/apps?")) response.end(JSON.stringify({ apps: { app: [app, ...nightly] } }));
    else response.writeHead(exchange?.status ?? 404).end(exchange && atThisServer(exchange.body));
  });
  const { call } = await connectForTest({ YARN_RM_URL: cluster.url, YARN_HISTORY_URL: cluster.url });

  const onprogress = vi.fn();
  const byId = await call("diagnose_application", { application: applicationId }, { onprogress });
  expect(byId.data).toMatchObject({ application: { id: applicationId }, verdict: "diagnosed" });
  expect(byId.data.findings[0].category).toBe("executor-memory");
  expect(onprogress).toHaveBeenCalled();
  expect((await call("diagnose_application", { application: app.name })).data.findings).toEqual(byId.data.findings);

  const several = await call("diagnose_application", { application: "nightly-orders" });
  expect([several.data.total, several.data.runs.length]).toEqual([12, 10]);
  expect(several.text.split("\n")[1]).toContain("application_1700000000000_0021");
  const misspelt = await call("diagnose_application", { application: `${app.name}x` });
  expect(misspelt.data).toMatchObject({ runs: [{ id: applicationId }] });
  expect(await call("diagnose_application", { application: "payroll" })).toMatchObject({ isError: true });

  const withLog = await call("diagnose_application", { application: nightly[0].id, driverLog: DISK_FULL });
  expect(withLog.data.findings[0].category).toBe("disk");
});

describe("while a cluster does not answer", () => {
  const application = "application_1734500000000_0042";

  /** Its timeout is longer than the test's, so only the server can end the request. */
  async function silentCluster() {
    const cluster = await serve(() => {});
    const clusters = [{ name: "silent", resourceManagerUrls: [cluster.url], timeoutSeconds: 600 }];
    const folder = temporaryFolder({ "config.yaml": JSON.stringify({ version: 1, clusters }) });
    return { ...cluster, env: { CONFIG_FILE: join(folder, "config.yaml") } };
  }

  it("a cancelled call lets go of its request", async () => {
    const cluster = await silentCluster();
    const { call } = await connectForTest(cluster.env);
    const cancel = new AbortController();
    const asked = once(cluster.server, "request");
    const answer = call("diagnose_application", { application }, { signal: cancel.signal });
    const [, response] = await asked;
    const closed = once(response, "close");
    cancel.abort();
    await expect(answer).rejects.toThrow();
    await closed;
    expect((await call("diagnose_log", { text: DISK_FULL })).isError).toBeUndefined();
    expect(cluster.requests).toHaveLength(1);
  });

  it("it ends when its input closes, having written nothing but the protocol", async () => {
    const cluster = await silentCluster();
    const child = spawn(process.execPath, [COMMAND, "mcp"], {
      cwd: temporaryFolder(),
      env: cluster.env,
    });
    onTestFinished(() => void child.kill());
    const lines = [];
    createInterface(child.stdout).on("line", (line) => lines.push(JSON.parse(line)));
    const send = (message) => child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);
    const clientInfo = { name: "test", version: "1" };
    send({ id: 1, method: "initialize", params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo } });
    send({ method: "notifications/initialized" });
    send({ id: 2, method: "tools/call", params: { name: "diagnose_application", arguments: { application } } });
    await once(cluster.server, "request");
    child.stdin.end();
    expect((await once(child, "close"))[0]).toBe(0);
    expect(lines).toMatchObject([{ id: 1, result: { serverInfo: { name: "spark-diagnose" } } }]);
  });
});
