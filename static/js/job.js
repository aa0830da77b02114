// Follows a background job and reloads its page when there is something new to show.
"use strict";

(() => {
  const job = document.getElementById("job");
  const state = document.getElementById("job-state");
  const bar = job.querySelector("progress");
  // By then the page has advice for a job that no worker takes.
  const reloadAt = Date.now() + 65000;

  async function poll() {
    try {
      const response = await fetch(job.dataset.statusUrl);
      if (response.status >= 500) throw new Error(response.statusText);
      const { status, done, total } = await response.json();
      const waiting = status === "queued" || status === "running";
      if (!waiting || Date.now() > reloadAt) return location.reload();
      const text = (status === "queued" ? "У черзі" : "Виконується") + (total ? `: ${done} з ${total}` : "");
      if (state.textContent !== text) state.textContent = text;
      if (total) Object.assign(bar, { max: total, value: done });
    } catch {
      state.textContent = "Немає зв’язку із сервером. Роботу збережено, пробуємо знову…";
    }
    setTimeout(poll, 700);
  }

  setTimeout(poll, 300);
})();
