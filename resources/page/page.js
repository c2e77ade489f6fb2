// Plays what ui/export/page_chapter.cpp recorded. It decides no verdict, and computes nothing about a run.
// A user's words go in only as textContent. What goes in as innerHTML is the program's own, escaped there.
"use strict";

const part = (id) => document.getElementById(id);
const records = [...document.querySelectorAll(".chapter")];
const isLesson = document.body.classList.contains("lesson");

const state = {
  chapterIndex: 0,
  chapter: null,
  stepIndex: 0,
  showsAnswer: false,
  reel: null,
  // Among the reel's recorded stops, which may be fewer than the run's.
  position: 0,
  predicts: false,
  isRevealed: false,
  hint: "",
  guesses: 0,
  rightGuesses: 0,
  player: null,
};

const step = () => state.chapter.steps[state.stepIndex];
const passage = () => (state.showsAnswer ? step().answer : step());
const stop = () => state.reel.stops[state.position];
const lastPosition = () => state.reel.stops.length - 1;
const awaitsGuess = () => state.predicts && !state.isRevealed && "withheld" in stop();
const hasAnswerToShow = () => "answer" in step() && !state.showsAnswer;

async function unpack(record) {
  const bytes = Uint8Array.from(atob(record.textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

// Showing

function showPlots(box, { columns = 1, pictures: plots = [] }) {
  box.style.setProperty("--columns", Math.max(columns, 2));
  box.classList.toggle("many", plots.length > 2);
  // The elements stay, or a swipe would lose the one that it began on.
  while (box.children.length > plots.length) box.lastChild.remove();
  while (box.children.length < plots.length) box.insertAdjacentHTML("beforeend", "<svg role='img'></svg>");
  plots.forEach((plot, i) => {
    const svg = box.children[i];
    svg.setAttribute("viewBox", `0 0 ${plot.width} ${plot.height}`);
    svg.style.setProperty("--column", i % columns);
    svg.setAttribute("aria-labelledby", "sentence");
    svg.innerHTML = plot.pieces.map((index) => state.chapter.pieces[index]).join("");
  });
}

function showRun() {
  const view = awaitsGuess() ? stop().withheld : stop().shown;
  showPlots(part("plots"), view.plots);
  showPlots(part("tab-plots"), view.tabPlots);
  part("headline").textContent = view.headline;
  part("headline").style.color = view.colour;
  part("detail").textContent = view.detail;
  part("hint").textContent = state.hint;
  part("why").innerHTML = state.chapter.pieces[view.why];
  part("tab-text").innerHTML = state.chapter.pieces[view.tabText];
  part("details").hidden = !part("tab-plots").firstChild && !part("tab-text").firstChild;
  part("problem").innerHTML = state.reel.problem;
  const { stops, stopCount, setting } = state.reel;
  part("setting").textContent =
    setting + (stops.length < stopCount ? `\nThis page holds ${stops.length} of the run's ${stopCount} stops.` : "");

  part("place").textContent = stop().place;
  part("timeline").max = lastPosition();
  part("timeline").value = state.position;
  part("previous-stop").disabled = state.position === 0;
  part("next-stop").disabled = state.position === lastPosition() && !awaitsGuess();
  part("play").textContent = state.player ? "Pause" : "Play";
  part("predict").hidden = !stops.some((other) => "withheld" in other);
  part("predict").setAttribute("aria-pressed", state.predicts);
  part("guess-accepted").hidden = part("guess-rejected").hidden = !awaitsGuess();
  part("transport").classList.toggle("guessing", awaitsGuess());

  const isAway = stop().index !== passage().stop;
  // An exercise is there to be moved away from.
  const isExercise = "answer" in step();
  part("away").style.visibility = isAway ? "visible" : "hidden";
  part("away-words").textContent = isExercise ? "Your own try." : "The picture has moved.";
  part("words").classList.toggle("stale", isAway && !isExercise);
}

function showLesson() {
  const { steps } = state.chapter;
  const isLastStep = state.stepIndex === steps.length - 1 && !hasAnswerToShow();
  const isLastChapter = state.chapterIndex === records.length - 1;
  part("text").textContent = step().text;
  part("formulas").innerHTML = step().formulas;
  part("answer").hidden = !state.showsAnswer;
  part("answer-text").textContent = state.showsAnswer ? step().answer.text : "";
  part("answer-formulas").innerHTML = state.showsAnswer ? step().answer.formulas : "";
  part("no-sliders").hidden = !hasAnswerToShow() || step().predict || step().isReworded;
  part("live").href = passage().live;
  part("live").hidden = !passage().live;
  part("position").textContent = `Step ${state.stepIndex + 1} of ${steps.length}`;
  part("back").disabled = state.chapterIndex === 0 && state.stepIndex === 0 && !state.showsAnswer;
  part("next").disabled = isLastStep && isLastChapter;
  if (isLastStep) part("next").textContent = isLastChapter ? "The end" : "Next lesson";
  else part("next").textContent = hasAnswerToShow() ? "Answer" : "Next";
}

function showChapter() {
  part("title").textContent = records[state.chapterIndex].dataset.title;
  part("chapters").value = state.chapterIndex;
  const entry = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });
  part("glossary").replaceChildren(
    ...state.chapter.glossary.flatMap(({ term, meaning }) => [entry("dt", term), entry("dd", meaning)]),
  );
}

// Moving through the run

function pause() {
  clearInterval(state.player);
  state.player = null;
}

function goToPosition(wanted) {
  const before = stop().index;
  const position = Math.max(0, Math.min(wanted, lastPosition()));
  const skipped = Math.abs(state.reel.stops[position].index - before) - Math.abs(position - state.position);
  Object.assign(state, { position, isRevealed: false });
  state.hint = skipped > 0 ? `This page leaves out ${skipped} ${skipped > 1 ? "stops" : "stop"} on the way here.` : "";
  showRun();
}

function reveal(hint = "") {
  Object.assign(state, { isRevealed: true, hint });
  showRun();
}

function stepForward() {
  if (awaitsGuess()) reveal();
  else goToPosition(state.position + 1);
}

function stepByIteration(by) {
  const { stops } = state.reel;
  const beginsIteration = (i) => i === 0 || stops[i].iteration !== stops[i - 1].iteration;
  let position = state.position + by;
  while (position > 0 && position < lastPosition() && !beginsIteration(position)) position += by;
  goToPosition(position);
}

function playOrPause(wasPlaying) {
  const advance = () => {
    stepForward();
    if (state.position === lastPosition() || awaitsGuess()) {
      pause();
      showRun();
    }
  };
  if (wasPlaying) {
    showRun();
    return;
  }
  state.player = setInterval(advance, 1000);
  if (state.position === lastPosition()) goToPosition(0);
  else advance();
}

function guess(accepted) {
  if (!awaitsGuess()) return;
  const isRight = accepted === stop().accepted;
  state.guesses += 1;
  state.rightGuesses += isRight ? 1 : 0;
  reveal(`${isRight ? "Right" : "Not this time"}: ${state.rightGuesses} of ${state.guesses} so far.`);
}

function setPredicting(predicts) {
  Object.assign(state, { predicts, isRevealed: false, hint: "", guesses: 0, rightGuesses: 0 });
  showRun();
}

// Moving through the lessons

function putPictureBack() {
  state.reel = state.chapter.reels[passage().reel];
  state.position = state.reel.stops.findIndex(({ index }) => index === passage().stop);
  setPredicting(passage().predict);
  if (state.showsAnswer) reveal();
}

function goToStep(stepIndex, showsAnswer) {
  Object.assign(state, { stepIndex, showsAnswer });
  showLesson();
  putPictureBack();
  if (isLesson) history.replaceState(null, "", `#${state.chapterIndex + 1}.${stepIndex + 1}`);
  scrollTo(0, 0);
}

// A step beyond the last means the last, with its answer.
async function goToChapter(chapterIndex, stepIndex = 0) {
  const chapter = await unpack(records[chapterIndex]);
  Object.assign(state, { chapterIndex, chapter });
  showChapter();
  const last = chapter.steps.length - 1;
  goToStep(Math.min(stepIndex, last), stepIndex > last && "answer" in chapter.steps[last]);
}

async function turn(by) {
  const stepIndex = state.stepIndex + by;
  const other = state.chapter.steps[stepIndex];
  if (by > 0 ? hasAnswerToShow() : state.showsAnswer) goToStep(state.stepIndex, by > 0);
  else if (other) goToStep(stepIndex, by < 0 && "answer" in other);
  else if (records[state.chapterIndex + by]) await goToChapter(state.chapterIndex + by, by > 0 ? 0 : Infinity);
}

function turnByRemote(by) {
  if (isLesson && !(by > 0 && awaitsGuess())) return turn(by);
  return by > 0 ? stepForward() : goToPosition(state.position - 1);
}

function followAddress() {
  const [chapter, stepNumber] = (location.hash.match(/^#([1-9]\d*)\.([1-9]\d*)$/) ?? [0, 1, 1]).slice(1).map(Number);
  return goToChapter(Math.min(chapter, records.length) - 1, stepNumber - 1);
}

// Keys, buttons and touch

function complain(error) {
  part("trouble").hidden = false;
  part("trouble").textContent = `This page cannot be shown. It needs a browser of 2023 or later, and the whole file. (${error})`;
}

// One thing at a time, since a lesson takes a moment to unpack. Anything that the student does ends playing.
let pending = Promise.resolve();
function act(action) {
  pending = pending
    .then(() => {
      const wasPlaying = state.player !== null;
      pause();
      return action(wasPlaying);
    })
    .catch(complain);
}

const buttons = {
  back: () => turn(-1),
  next: () => turn(1),
  return: putPictureBack,
  "previous-stop": () => goToPosition(state.position - 1),
  "next-stop": stepForward,
  play: playOrPause,
  predict: () => setPredicting(!state.predicts),
  "guess-accepted": () => guess(true),
  "guess-rejected": () => guess(false),
};

const keys = {
  arrowright: stepForward,
  arrowleft: buttons["previous-stop"],
  "shift+arrowright": () => stepByIteration(1),
  "shift+arrowleft": () => stepByIteration(-1),
  home: () => goToPosition(0),
  end: () => goToPosition(Infinity),
  " ": playOrPause,
  pagedown: () => turnByRemote(1),
  pageup: () => turnByRemote(-1),
  n: buttons.next,
  "shift+n": buttons.back,
  u: putPictureBack,
  p: buttons.predict,
  a: buttons["guess-accepted"],
  r: buttons["guess-rejected"],
};

function onKey(event) {
  const action = keys[(event.shiftKey ? "shift+" : "") + event.key.toLowerCase()];
  const pressesControl = event.key === " " && event.target.matches("button, summary, select");
  if (action && !pressesControl && !event.ctrlKey && !event.altKey && !event.metaKey) {
    event.preventDefault();
    act(action);
  }
}

function onSwipe(element, forward, backward) {
  let from = null;
  element.addEventListener("pointerdown", (event) => {
    from = event.pointerType !== "mouse" && event.isPrimary ? event : null;
  });
  element.addEventListener("pointerup", (event) => {
    const across = from ? event.clientX - from.clientX : 0;
    if (Math.abs(across) > 40 && Math.abs(across) > 2 * Math.abs(event.clientY - from.clientY)) {
      act(across < 0 ? forward : backward);
    }
    from = null;
  });
}

for (const [id, action] of Object.entries(buttons)) part(id).addEventListener("click", () => act(action));
addEventListener("keydown", onKey);
addEventListener("hashchange", () => act(followAddress));
part("timeline").addEventListener("input", ({ target: { value } }) => act(() => goToPosition(Number(value))));
part("chapters").addEventListener("change", ({ target: { value } }) => act(() => goToChapter(Number(value))));
for (const id of ["plots", "tab-plots"]) onSwipe(part(id), stepForward, buttons["previous-stop"]);
onSwipe(part("words"), buttons.next, buttons.back);

part("chapters").append(...records.map((record, i) => new Option(`${i + 1}. ${record.dataset.title}`, i)));
part(records.length > 1 ? "title" : "chapters").hidden = true;
act(async () => {
  await followAddress();
  part("trouble").hidden = true;
  document.querySelector("main").hidden = false;
});
