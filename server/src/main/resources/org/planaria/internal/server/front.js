
// The front page. It follows trees.js in one script. The server draws the trees and escapes their
// words; everything else is written as text nodes.
const { models, systems } = JSON.parse(byId("choices").textContent);
const EXAMPLES = {
  English: "The dog chased a cat into the garden.",
  Portuguese: "A menina leu o livro do avô no jardim.",
};
const chosenModel = () => models[byId("model").selectedIndex];
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
let example = "";
let pending = null;

// Offers only what the model can do, and an example in its language until the user has typed.
function suitModel() {
  const model = chosenModel();
  const input = byId("input");
  for (const option of input.options) option.disabled = option.value.startsWith("tokenizer") && !model.tokenizes;
  if (input.selectedOptions[0].disabled) input.value = "input=conllu";
  byId("system").disabled = !model.parses;
  const suitable = EXAMPLES[model.language] ?? "";
  if (byId("text").value === example && suitable !== example) {
    byId("text").value = example = suitable;
    if (model.tokenizes) input.selectedIndex = 0;
  }
}

function offer(id, content, type) {
  URL.revokeObjectURL(byId(id).href);
  byId(id).href = URL.createObjectURL(new Blob([content], { type }));
}

function showResult(result) {
  byId("summary").textContent = `${counted(result.sentences, "sentence")}, ${counted(result.words, "word")}`;
  byId("notes").replaceChildren(...[...result.warnings, ...result.notes].map((note) => element("p", "note", note)));
  byId("trees").innerHTML = result.html;
  // Not every browser lets the keyboard reach an element that only scrolls.
  for (const scroller of byId("trees").querySelectorAll(".scroll")) scroller.tabIndex = 0;
  offer("conllu", result.conllu, "text/plain;charset=utf-8");
  offer("svg", result.svg, "image/svg+xml");
  byId("tools").hidden = result.sentences === 0;
  byId("error").hidden = true;
}

function showNothing(error) {
  for (const id of ["summary", "notes", "trees"]) byId(id).replaceChildren();
  byId("tools").hidden = true;
  byId("error").textContent = error && error[0].toUpperCase() + error.slice(1);
  byId("error").hidden = !error;
}

async function parse() {
  pending?.abort();
  const request = (pending = new AbortController());
  const model = chosenModel();
  const body = new URLSearchParams(byId("input").value);
  body.set("model", model.name);
  body.set(model.parses ? "parser" : "tagger", "");
  body.set("system", byId("system").value);
  body.set("data", byId("text").value);
  byId("trees").ariaBusy = "true";
  try {
    const response = await fetch("trees", { method: "POST", body, signal: request.signal });
    if (response.ok) showResult(await response.json());
    else showNothing((await response.text()).trim() || `Error ${response.status}`);
  } catch {
    if (!request.signal.aborted) showNothing("The server does not answer. Is it still running?");
  }
  if (pending === request) byId("trees").ariaBusy = "false";
}

for (const { name, language } of models) byId("model").add(new Option(language ? `${name} (${language})` : name, name));
for (const system of systems) byId("system").add(new Option(`${system} oracle`, system));
byId("form").addEventListener("submit", (event) => {
  event.preventDefault();
  parse();
});
byId("form").addEventListener("change", (event) => {
  if (event.target === byId("text")) return;
  suitModel();
  if (byId("text").value) parse();
  else showNothing("");
});
byId("text").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("form").requestSubmit();
});
byId("fit").addEventListener("input", () => document.body.classList.toggle("fit", byId("fit").checked));
suitModel();
if (byId("text").value) parse();
