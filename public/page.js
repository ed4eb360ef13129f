import { PHRASES } from "./phrases.js";

const form = document.querySelector("form");
const log = document.querySelector("#log");
const fileInput = document.querySelector("#file");
const status = document.querySelector("#status");
const answer = document.querySelector("#answer");
const language = document.querySelector("#language");

let current = new AbortController();
/** The paste or the file that was sent last. */
let asked;

const say = (phrase) => PHRASES[phrase][language.value];

function showLanguage() {
  document.documentElement.lang = language.value;
  for (const element of document.querySelectorAll("[data-phrase]")) element.textContent = say(element.dataset.phrase);
}

function showStatus(text, kind = "") {
  status.textContent = text;
  status.className = kind;
}

/** Sends a paste or a file. A later request takes the place of one still on its way. */
async function diagnose(body) {
  asked = body;
  current.abort();
  current = new AbortController();
  const { signal } = current;
  const isFile = body instanceof File;
  answer.replaceChildren();
  showStatus(isFile ? say("reading").replace("{name}", () => body.name) : say("diagnosing"), "busy");
  try {
    const query = new URLSearchParams({ language: language.value, ...(isFile && { file: body.name }) });
    const response = await fetch(`/page/diagnose?${query}`, { method: "POST", body, signal });
    const { html, error } = await response.json();
    if (error) return showStatus(error, "error");
    showStatus("");
    // The server has escaped all text in it.
    answer.innerHTML = html;
    answer.scrollIntoView({ behavior: "smooth", block: "nearest" });
  } catch {
    if (signal.aborted) return;
    showStatus(say(isFile ? "notSent" : "noAnswer"), "error");
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  diagnose(log.value);
});

log.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});

document.querySelector("#choose").addEventListener("click", () => fileInput.click());
fileInput.addEventListener("change", () => {
  const [file] = fileInput.files;
  if (file) diagnose(file);
  // Choosing the same file again must count as a change.
  fileInput.value = "";
});

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
document.addEventListener("drop", (event) => {
  const { files } = event.dataTransfer;
  document.body.classList.remove("dropping");
  if (files.length === 0) return;
  event.preventDefault();
  if (files.length === 1) diagnose(files[0]);
  else showStatus(say("oneFile"), "error");
});

answer.addEventListener("click", async ({ target }) => {
  if (!target.matches(".copyable button")) return;
  await navigator.clipboard.writeText(target.previousElementSibling.textContent);
  target.textContent = say("copied");
});

for (const template of document.querySelectorAll("template[data-example]")) {
  const button = Object.assign(document.createElement("button"), { type: "button" });
  button.dataset.phrase = template.dataset.example;
  button.addEventListener("click", () => {
    log.value = template.content.textContent;
    form.requestSubmit();
  });
  document.querySelector("#examples").append(button);
}

language.addEventListener("change", () => {
  localStorage.setItem("language", language.value);
  showLanguage();
  if (asked) diagnose(asked);
});

const preferred = [localStorage.getItem("language"), navigator.language.split("-")[0], "en"];
language.value = preferred.find((code) => code in PHRASES.title);
showLanguage();
