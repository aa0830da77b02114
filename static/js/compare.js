// The next student starts from an empty form, not from the draft of the last one.
"use strict";

document.querySelector("[data-next-student]")?.addEventListener("click", () => {
  try {
    localStorage.removeItem(`brakeweb.draft.${document.querySelector(".answers").dataset.draft}`);
  } catch {
    // Without storage there is no draft either.
  }
});
