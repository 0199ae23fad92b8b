(() => {
  "use strict";
  const one = (selector, root = document) => root.querySelector(selector);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const body = document.body;

  /** The bytes that an element holds in its data-packed attribute. */
  async function unpack(element) {
    const packed = Uint8Array.from(atob(element.dataset.packed), (letter) => letter.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  }

  // Sheets. The address names the one that is open, so that links and the browser's back button work.

  const unpacking = new Map();
  let overviewScroll = 0;

  function unpackSheets(pack) {
    if (!unpacking.has(pack)) {
      const insert = (bytes) => one("#sheets").insertAdjacentHTML("beforeend", new TextDecoder().decode(bytes));
      unpacking.set(pack, unpack(pack).then(insert));
    }
    return unpacking.get(pack);
  }

  async function followAddress() {
    const id = /^#slab-\d+$/.test(location.hash) ? location.hash.slice(1) : "";
    const pack = id && one(`[data-sheets~="${id}"]`);
    if (pack) await unpackSheets(pack);
    const sheet = id ? document.getElementById(id) : null;
    const wasReading = body.classList.contains("reading");
    if (sheet && !wasReading) overviewScroll = scrollY;
    one(".sheet.open")?.classList.remove("open");
    body.classList.toggle("reading", Boolean(sheet));
    if (sheet) {
      sheet.classList.add("open");
      sheet.focus({ preventScroll: true });
      scrollTo(0, 0);
    } else if (wasReading) {
      scrollTo(0, overviewScroll);
    }
  }

  function step(by) {
    const ids = all(".list tbody tr:not([hidden])").map((row) => row.dataset.slab);
    const next = ids[(ids.indexOf(location.hash.slice(1)) + by + ids.length) % ids.length];
    if (next) location.replace(`#${next}`);
  }

  /** Printing cannot wait for sheets, so those that it needs are unpacked beforehand. */
  function preparePrint() {
    const wanted = (body.dataset.print = one("#printed").value);
    const ids = new Set(all(".list tbody tr").filter((row) => wanted === "all" || row.dataset.status === wanted).map((row) => row.dataset.slab));
    const packs = all("[data-sheets]").filter((pack) => pack.dataset.sheets.split(" ").some((id) => ids.has(id)));
    return packs.reduce((earlier, pack) => earlier.then(() => unpackSheets(pack)), Promise.resolve());
  }

  const actions = {
    close: () => (location.hash = "#/"),
    previous: () => step(-1),
    next: () => step(1),
    print: async () => {
      if (!body.classList.contains("reading")) await Promise.all([preparePrint(), ...all(".level").map(drawMap)]);
      print();
    },
  };

  // The table

  let chosenSlabs = null;

  /** Lets "san" find "Sàn". */
  const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("đ", "d");

  function filter() {
    const [words, status, storey] = [folded(one("#search").value.trim()), one("#status").value, one("#storey").value];
    const rows = all(".list tbody tr");
    const shown = new Set();
    for (const row of rows) {
      const fits =
        (!status || row.dataset.status === status) &&
        (!storey || row.cells[1].textContent === storey) &&
        (!chosenSlabs || chosenSlabs.has(row.dataset.slab)) &&
        (!words || folded(row.textContent).includes(words));
      row.hidden = !fits;
      if (fits) shown.add(`#${row.dataset.slab}`);
    }
    all(".level a").forEach((area) => area.classList.toggle("dim", !shown.has(area.getAttribute("href"))));
    one("#clear").hidden = one("#filtered").hidden = !(words || status || storey || chosenSlabs);
    one("#filtered b").textContent = `${shown.size} / ${rows.length}`;
  }

  function setFilter(status, slabs) {
    one("#search").value = one("#storey").value = "";
    one("#status").value = status;
    chosenSlabs = slabs;
    filter();
  }

  function sortBy(heading) {
    const was = heading.getAttribute("aria-sort");
    const order = was ? (was === "ascending" ? "descending" : "ascending") : (heading.dataset.first ?? "ascending");
    all(".list th").forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", order);
    const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
    const key = (row) => {
      const cell = row.cells[heading.cellIndex];
      return cell.dataset.key === undefined ? cell.textContent : parseFloat(cell.dataset.key);
    };
    const compare = (a, b) => (typeof a === "string" ? collator.compare(a, b) : a - b) * (order === "ascending" ? 1 : -1);
    const keyed = all(".list tbody tr").map((row) => ({ row, key: key(row) }));
    keyed.sort((a, b) => Number.isNaN(a.key) - Number.isNaN(b.key) || compare(a.key, b.key) || 0);
    keyed.forEach(({ row }) => one(".list tbody").append(row));
  }

  // Maps. A cell is one byte, which counts steps up from the start of the scale.

  const STEPS_PER_BAND = 12;
  const OFF_SLAB = 255;
  const UNITS_PER_PIXEL = 3;
  /** They darken steadily, so that they also read in grey. */
  const COLOURS = ["#ffffe5", "#f1f9c3", "#d5eeb3", "#a9ddb7", "#73c8bd", "#45b4c2", "#2897bf", "#2073b2", "#234ea0", "#1c3185"];
  const rgba = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)).concat(255);
  const PIXELS = new Uint32Array(Uint8Array.from(COLOURS.flatMap(rgba)).buffer);

  /** Interpolates between the centres of those of the four nearest cells that are on the slab. */
  function sample(grid, x, y) {
    const u = (x - grid.left) / grid.cell - 0.5;
    const v = (grid.bottom - y) / grid.cell - 0.5;
    const firstColumn = Math.floor(u);
    const firstRow = Math.floor(v);
    let sum = 0;
    let weights = 0;
    for (let row = Math.max(firstRow, 0); row <= Math.min(firstRow + 1, grid.rows - 1); row++) {
      for (let column = Math.max(firstColumn, 0); column <= Math.min(firstColumn + 1, grid.columns - 1); column++) {
        const value = grid.cells[row * grid.columns + column];
        const weight = value === OFF_SLAB ? 0 : (1.001 - Math.abs(u - column)) * (1.001 - Math.abs(v - row));
        sum += weight * value;
        weights += weight;
      }
    }
    return sum / weights / STEPS_PER_BAND;
  }

  async function readGrids(data) {
    const cells = await unpack(data);
    let start = 0;
    return data.dataset.grids.split(";").map((words) => {
      const [id, ...numbers] = words.split(" ");
      const [left, bottom, cell, columns, rows] = numbers.map(Number);
      return { id, left, bottom, cell, columns, rows, cells: cells.subarray(start, (start += columns * rows)) };
    });
  }

  function newCanvas(width, height) {
    const pixels = (units) => Math.ceil(units / UNITS_PER_PIXEL) + 1;
    return Object.assign(document.createElement("canvas"), { width: pixels(width), height: pixels(height) });
  }

  function paintGrid(grid, outline, pen) {
    const top = grid.bottom - grid.rows * grid.cell;
    const tile = newCanvas(grid.columns * grid.cell, grid.rows * grid.cell);
    const image = new ImageData(tile.width, tile.height);
    const pixels = new Uint32Array(image.data.buffer);
    for (let y = 0, i = 0; y < image.height; y++) {
      for (let x = 0; x < image.width; x++, i++) {
        const band = sample(grid, grid.left + (x + 0.5) * UNITS_PER_PIXEL, top + (y + 0.5) * UNITS_PER_PIXEL);
        if (!Number.isNaN(band)) pixels[i] = PIXELS[Math.min(Math.floor(band), PIXELS.length - 1)];
      }
    }
    tile.getContext("2d").putImageData(image, 0, 0);
    pen.save();
    pen.clip(new Path2D(outline), "evenodd");
    pen.drawImage(tile, grid.left, top, tile.width * UNITS_PER_PIXEL, tile.height * UNITS_PER_PIXEL);
    pen.restore();
  }

  function drawScale(scale, data, title) {
    const [start, band] = [Number(data.dataset.start), Number(data.dataset.band)];
    const list = document.createElement("ol");
    for (let i = 0; i <= COLOURS.length; i++) {
      const item = list.appendChild(document.createElement("li"));
      item.textContent = Number((start + i * band).toPrecision(4));
      item.style.borderColor = COLOURS[i] ?? "";
    }
    scale.replaceChildren(`${title} · ${scale.dataset.most} ${data.dataset.most}`, list);
  }

  async function drawMap(level) {
    const choice = one("#map").selectedOptions[0];
    if ((level.dataset.drawn ?? "") === choice.value) return;
    const data = one(`[data-map="${choice.value}"]`, level);
    const grids = data ? await readGrids(data) : [];
    if (!choice.selected) return;
    level.dataset.drawn = choice.value;
    level.classList.toggle("mapped", Boolean(choice.value));
    const [plan, scale] = [one(".plan", level), one(".scale", level)];
    one("image", plan)?.remove();
    scale.textContent = choice.value && !data ? scale.dataset.none : "";
    if (!data) return;
    const canvas = newCanvas(plan.viewBox.baseVal.width, plan.viewBox.baseVal.height);
    const pen = canvas.getContext("2d");
    pen.scale(1 / UNITS_PER_PIXEL, 1 / UNITS_PER_PIXEL);
    grids.forEach((grid) => paintGrid(grid, one(`a[href="#${grid.id}"] path`, plan).getAttribute("d"), pen));
    const image = document.createElementNS(plan.namespaceURI, "image");
    image.setAttribute("width", canvas.width * UNITS_PER_PIXEL);
    image.setAttribute("height", canvas.height * UNITS_PER_PIXEL);
    image.setAttribute("href", canvas.toDataURL());
    plan.prepend(image);
    drawScale(scale, data, choice.textContent);
  }

  /** Only plans near the window are drawn. Observing one anew reports at once whether it is. */
  const nearby = new IntersectionObserver(
    (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => drawMap(entry.target)),
    { rootMargin: "100% 0px" },
  );

  function drawMaps() {
    nearby.disconnect();
    all(".level").forEach((level) => (one("#map").value ? nearby.observe(level) : drawMap(level)));
  }

  // Events

  addEventListener("hashchange", followAddress);
  addEventListener("keydown", (event) => event.key === "Escape" && body.classList.contains("reading") && actions.close());
  addEventListener("beforeprint", () => all("#overview details").forEach((folder) => (folder.open = true)));
  addEventListener("input", ({ target }) => {
    if (target.closest("#slabs")) filter();
    else if (target.id === "map") drawMaps();
    else if (target.id === "printed") preparePrint();
    else if (target.dataset.layer) one("#plans").classList.toggle(`hide-${target.dataset.layer}`, !target.checked);
  });
  addEventListener("click", (event) => {
    const hit = (selector) => event.target.closest(selector);
    if (hit("[data-action]")) actions[hit("[data-action]").dataset.action]();
    else if (hit(".list th")) sortBy(hit(".list th"));
    else if (hit("#clear")) setFilter("", null);
    else if (hit("[data-slabs]")) setFilter("", new Set(hit("[data-slabs]").dataset.slabs.split(" ")));
    else if (hit(".count") && one("#slabs")) setFilter(hit(".count").dataset.status, null);
    else if (hit("[data-slab]") && !hit("a")) location.hash = hit("[data-slab]").dataset.slab;
  });
  followAddress();
})();
