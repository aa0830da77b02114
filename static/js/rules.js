// Ticking a step of the marking rules would do nothing under a preset, so it selects "chosen".
"use strict";

document.querySelector("form.rules").addEventListener("change", (event) => {
  if (event.target.name.startsWith("ask.")) event.target.form.elements.asked.value = "chosen";
});
