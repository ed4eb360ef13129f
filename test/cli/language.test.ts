import { expect, test } from "vitest";
import { folderOf } from "../engine/knowledge/rule-folder.js";
import { runCommand } from "./run-command.js";

const HEAP =
  "ERROR Executor: Exception in task 3.0 in stage 5.0 (TID 41)\njava.lang.OutOfMemoryError: Java heap space\n";
const cwd = folderOf({ "heap.log": HEAP });
const output = async (...args) => (await runCommand(args, { cwd })).stdout;

test("diagnose answers in the language of its flag, with the same id and fingerprint", async () => {
  expect(await output("diagnose", "heap.log", "--language", "zh")).toContain("heap.log 第 2 行");
  const first = async (language) =>
    JSON.parse(await output("diagnose", "heap.log", "--json", "--language", language)).findings[0];
  const { id, fingerprint } = await first("en");
  expect(await first("zh")).toMatchObject({ id, fingerprint, title: expect.stringContaining("堆内存") });
});

test("explain answers in the language of its words, unless the flag says otherwise", async () => {
  expect(await output("explain", "executor 内存溢出")).toContain("原因 · ");
  expect(await output("explain", "executor 内存溢出", "--language", "en")).toContain("Cause · ");
});

test("a language that it does not have is refused, with those that it has", async () => {
  expect((await runCommand(["diagnose", "heap.log", "--language", "fr"], { cwd })).stderr).toContain(
    "Give one of en, zh.",
  );
});
