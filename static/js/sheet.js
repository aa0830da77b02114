// Writes the name and the group into the form as they are typed, so the page prints with them.
"use strict";

document.addEventListener("input", ({ target }) => {
  const blank = document.querySelector(`[data-blank="${CSS.escape(target.name)}"]`);
  if (blank) blank.textContent = target.value;
});
