/**
 * @typedef {{name: string, floats: string}} SeriesData `floats` is big-endian float32 in base 64, in SI units
 * @typedef {{section: string, title: string, unit: string, scale: number, series: SeriesData[]}} ChartData
 * @typedef {{code: string, message: string, help: string, file: string, line: number}} Failure
 *
 * @typedef {object} Run
 * @property {string} study
 * @property {string} model
 * @property {number} frames
 * @property {number} frames_failed
 * @property {number} solve_seconds
 * @property {number | null} [max_fdk_residual]
 * @property {number} [residual_evaluations]
 * @property {Failure[]} failures
 * @property {number} frames_per_stretch
 * @property {number[]} times
 * @property {string[]} statuses
 * @property {ChartData[]} charts
 */

const PALETTE = [
  "#1f63b5", "#e8710a", "#1e8e3e", "#d93025", "#8e44ad", "#00939c",
  "#8c564b", "#d6409f", "#5f6b7a", "#a39600", "#4fa8f0", "#1d2733",
];
const PLOT_HEIGHT = 260;
/** In the units of display. A smaller spread is rounding noise, which should look flat. */
const SMALLEST_SPREAD = 1e-6;

/** @type {Run} */
const run = JSON.parse(byId("data").textContent ?? "");
const wholeTime = run.times.length > 1
  ? { min: run.times[0], max: run.times[run.times.length - 1] }
  : { min: run.times[0] - 0.5, max: run.times[0] + 0.5 };
/** @type {Chart[]} */
const charts = [];
/** @type {Map<string, string>} */
const colourOfPart = new Map();

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {HTMLElement} parent
 * @param {Tag} tag
 */
function add(parent, tag, className = "", text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text;
  return child;
}

/** @param {number | null | undefined} value */
function format(value, digits = 4) {
  if (value === null || value === undefined) {
    return "–";
  }
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7)
    ? rounded.toExponential()
    : String(rounded);
}

/**
 * @param {string} floats
 * @param {number} scale
 */
function decode(floats, scale) {
  const text = atob(floats);
  const bytes = new DataView(new ArrayBuffer(text.length));
  for (let i = 0; i < text.length; i++) {
    bytes.setUint8(i, text.charCodeAt(i));
  }
  return run.times.map((_, i) => {
    const value = bytes.getFloat32(4 * i) * scale;
    return Number.isFinite(value) ? value : null;
  });
}

/**
 * The value that is furthest from zero.
 * @param {(number | null)[]} values
 */
function peakOf(values) {
  return values.reduce((peak, value) => (peak === null || Math.abs(value ?? 0) > Math.abs(peak) ? value : peak), null);
}

/**
 * @param {uPlot} _plot
 * @param {number | null} min
 * @param {number | null} max
 * @returns {uPlot.Range.MinMax}
 */
function valueRange(_plot, min, max) {
  if (min === null || max === null) {
    return [0, 1];
  }
  const size = Math.max(Math.abs(min), Math.abs(max));
  const flat = max - min <= size * 1e-5;
  const margin = Math.max(flat ? size * 0.1 : (max - min) * 0.06, size === 0 ? 1 : SMALLEST_SPREAD);
  return [min - margin, max + margin];
}

/**
 * The points that have no neighbour for a line to reach.
 * @param {(number | null)[]} values
 */
function lonePoints(values) {
  return [...values.keys()].filter((i) => values[i] !== null && (values[i - 1] ?? values[i + 1] ?? null) === null);
}

/** @param {uPlot} plot */
function shadeUnsolved(plot) {
  const { ctx, bbox } = plot;
  /** @type {(i: number, side: number) => number} */
  const edge = (i, side) => plot.valToPos((run.times[i] + (run.times[i + side] ?? run.times[i])) / 2, "x", true);
  const bands = new Path2D();
  run.statuses.forEach((status, i) => {
    const left = Math.max(edge(i, -1) - 1, bbox.left);
    const right = Math.min(edge(i, 1) + 1, bbox.left + bbox.width);
    if (status !== "ok" && right > left) {
      bands.rect(left, bbox.top, right - left, bbox.height);
    }
  });
  ctx.save();
  ctx.fillStyle = "#fbd9d6";
  ctx.fill(bands);
  ctx.restore();
}

/** @param {{min: number, max: number}} range */
function zoomAll(range) {
  for (const chart of charts) {
    chart.plot.setScale("x", range);
  }
  byId("reset").toggleAttribute("disabled", range === wholeTime);
}

/** @param {uPlot} plot */
function zoomToSelection(plot) {
  const { left, width } = plot.select;
  const range = { min: plot.posToVal(left, "x"), max: plot.posToVal(left + width, "x") };
  plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  if (width > 0 && range.max - range.min > 1e-6) {
    zoomAll(range);
  }
}

/** @param {number | null} index */
function showCursorTime(index) {
  const status = index === null ? "ok" : run.statuses[index];
  const readout = byId("cursor");
  readout.className = status === "ok" ? "" : "bad";
  readout.textContent = index === null
    ? "Drag across a chart to zoom"
    : `t = ${format(run.times[index], 8)} s${status === "ok" ? "" : `, ${status.replace("_", " ")}`}`;
}

/** One series, and its row in a chart's legend. */
class Line {
  /**
   * @param {SeriesData} data
   * @param {number} scale
   * @param {HTMLElement} rows
   */
  constructor(data, scale, rows) {
    this.name = data.name;
    // The chart's title tells the rest.
    this.part = data.name.replace(/\.(activity|force|length|power|strain|speed|acceleration|residual)$/, "");
    this.values = decode(data.floats, scale);
    this.peak = peakOf(this.values);
    this.colour = PALETTE[0];
    this.row = add(rows, "label");
    this.box = add(this.row, "input");
    this.box.type = "checkbox";
    add(this.row, "span", "name", this.part).title = data.name;
    this.readout = add(this.row, "span", "value");
  }

  /** @returns {uPlot.Series} */
  options() {
    const lone = lonePoints(this.values);
    const stroke = () => this.colour;
    const filter = () => (lone.length > 0 ? lone : null);
    return { stroke, width: 1.5, points: { show: false, size: 5, fill: stroke, filter } };
  }
}

/**
 * Gives lines different colours. Where it can, a part keeps the colour that it had in an earlier chart.
 * @param {Line[]} lines no more than there are colours
 */
function paint(lines) {
  const free = new Set(PALETTE);
  const kept = lines.filter((line) => free.delete(colourOfPart.get(line.part) ?? ""));
  const spare = [...free];
  for (const line of lines) {
    line.colour = (kept.includes(line) ? colourOfPart.get(line.part) : spare.shift()) ?? PALETTE[0];
    line.box.style.accentColor = line.colour;
    colourOfPart.set(line.part, colourOfPart.get(line.part) ?? line.colour);
  }
}

/** A plot with its legend. */
class Chart {
  /**
   * @param {ChartData} data
   * @param {HTMLElement} section
   */
  constructor(data, section) {
    this.title = data.title;
    this.card = add(section, "article", "chart");
    this.holder = add(this.card, "div", "plot");
    add(this.holder, "h3", "", data.unit ? `${data.title} (${data.unit})` : data.title);
    const legend = add(this.card, "div", "legend");
    const bar = add(legend, "div", "legend-bar");
    add(bar, "button", "all", "All").onclick = () => this.show(this.matching());
    add(bar, "button", "none", "None").onclick = () => this.show([]);
    this.count = add(bar, "span", "count");
    this.reading = add(bar, "span", "reading");
    const rows = add(legend, "div", "rows");
    this.lines = data.series.map((series) => new Line(series, data.scale, rows));
    if (this.lines.length > PALETTE.length) {
      this.lines.sort((a, b) => Math.abs(b.peak ?? 0) - Math.abs(a.peak ?? 0));
      rows.append(...this.lines.map((line) => line.row));
    }
    this.plot = new uPlot(this.options(), [run.times, ...this.lines.map((line) => line.values)], this.holder);
    this.lines.forEach((line, i) => {
      line.box.onchange = () => this.show(this.lines.filter((other) => other.box.checked));
      line.row.onmouseenter = () => this.focus(line.box.checked ? i + 1 : null);
      line.row.onmouseleave = () => this.focus(null);
    });
    new ResizeObserver(() => this.fit()).observe(this.holder);
    this.showValues(null);
  }

  /** @returns {uPlot.Options} */
  options() {
    /** @type {uPlot.Axis} */
    const axis = {
      stroke: "#5b6776",
      grid: { stroke: "#1d273314", width: 1 },
      ticks: { show: false },
      values: (_, ticks) => ticks.map((tick) => format(tick, 8)),
    };
    return {
      width: this.holder.clientWidth,
      height: PLOT_HEIGHT,
      pxAlign: false,
      legend: { show: false },
      focus: { alpha: 0.3 },
      scales: {
        x: { time: false, range: (_, min, max) => (run.frames > 1 ? [min, max] : [wholeTime.min, wholeTime.max]) },
        y: { range: valueRange },
      },
      axes: [
        { ...axis, size: 24, space: 80, label: "time (s)", labelSize: 18, labelFont: "12px system-ui" },
        { ...axis, size: 68 },
      ],
      series: [{}, ...this.lines.map((line) => line.options())],
      cursor: {
        y: false,
        focus: { prox: 12 },
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        // Only movement is shared. Zooming goes through zoomAll, which also reaches hidden charts.
        sync: { key: "time", filters: { pub: (type) => type === "mousemove" || type === "mouseleave" } },
        bind: { dblclick: () => () => (zoomAll(wholeTime), null) },
      },
      hooks: {
        drawClear: [shadeUnsolved],
        setSelect: [zoomToSelection],
        setCursor: [(plot) => this.showValues(plot.cursor.idx ?? null)],
        setSeries: [(_, index, change) => "focus" in change && this.markNear(index)],
      },
    };
  }

  fit() {
    if (this.holder.clientWidth > 0 && this.holder.clientWidth !== this.plot.width) {
      this.plot.setSize({ width: this.holder.clientWidth, height: PLOT_HEIGHT });
    }
  }

  matching() {
    return this.lines.filter((line) => !line.row.hidden);
  }

  /**
   * Keeps the rows that have all the words, and draws as many of them as there are colours.
   * @param {string[]} words
   */
  filter(words) {
    for (const line of this.lines) {
      line.row.hidden = !words.every((word) => `${line.name} ${this.title}`.toLowerCase().includes(word));
    }
    const matching = this.matching();
    for (let i = 0; i < matching.length; i += PALETTE.length) {
      paint(matching.slice(i, i + PALETTE.length));
    }
    this.card.hidden = matching.length === 0;
    this.show(matching.slice(0, PALETTE.length));
  }

  /** @param {Line[]} shown */
  show(shown) {
    this.plot.batch(() => this.lines.forEach((line, i) => {
      line.box.checked = shown.includes(line);
      this.plot.setSeries(i + 1, { show: line.box.checked }, false);
    }));
    this.count.textContent = `${shown.length} of ${this.matching().length} shown`;
  }

  /** @param {number | null} series */
  focus(series) {
    this.plot.setSeries(series, { focus: true });
  }

  /** @param {number | null} series */
  markNear(series) {
    this.lines.forEach((line, i) => line.row.classList.toggle("near", i + 1 === series));
  }

  /** @param {number | null} index */
  showValues(index) {
    this.reading.textContent = index === null ? "peak" : "at cursor";
    for (const line of this.lines) {
      line.readout.textContent = format(index === null ? line.peak : line.values[index]);
    }
    showCursorTime(index);
  }
}

/**
 * Messages put names in backticks.
 * @param {HTMLElement} paragraph
 * @param {string} text
 */
function addSentence(paragraph, text) {
  text.replace(/^[a-z]/, (first) => first.toUpperCase())
    .split("`")
    .forEach((part, i) => add(paragraph, i % 2 ? "code" : "span", "", part));
}

function showSummary() {
  document.title = `${run.study} – ${run.model} – Sinew`;
  byId("title").textContent = run.study;
  byId("subtitle").textContent = `Inverse dynamics of ${run.model}`;
  /** @type {(label: string, value: string, className?: string) => void} */
  const fact = (label, value, className) => {
    const box = add(byId("facts"), "div");
    add(box, "dt", "", label);
    add(box, "dd", className, value);
  };
  fact("Frames solved", `${run.frames - run.frames_failed} of ${run.frames}`, run.frames_failed ? "bad" : "");
  fact("Time", `${format(run.times[0], 8)} to ${format(run.times[run.times.length - 1], 8)} s`);
  fact("Solved in", `${format(run.solve_seconds, 2)} s`);
  if (run.residual_evaluations !== undefined) {
    fact("Largest FDK residual", format(run.max_fdk_residual, 2));
    fact("Residual evaluations a frame", format(run.residual_evaluations / run.frames, 3));
  }
  for (const failure of run.failures) {
    const item = add(byId("failures"), "li");
    addSentence(add(item, "p", "message"), failure.message);
    addSentence(add(item, "p"), failure.help);
    add(item, "p", "place", `${failure.file}, line ${failure.line} (${failure.code}). Unsolved frames are shaded red.`);
  }
  byId("thinning").hidden = run.frames_per_stretch === 1;
  byId("thinning").textContent = `The charts are thinned: they show the lowest and the highest value of every ${
    run.frames_per_stretch} frames, so peaks keep their height but may shift within that stretch.`;
}

function applyFilter() {
  const words = /** @type {HTMLInputElement} */ (byId("filter")).value.toLowerCase().split(/\s+/);
  colourOfPart.clear();
  charts.forEach((chart) => chart.filter(words));
  const links = byId("sections").querySelectorAll("a");
  byId("charts").querySelectorAll("section").forEach((section, i) => {
    section.hidden = links[i].hidden = !section.querySelector(".chart:not([hidden])");
  });
  byId("nothing").hidden = charts.some((chart) => !chart.card.hidden);
}

function showCharts() {
  [...new Set(run.charts.map((chart) => chart.section))].forEach((title, i) => {
    const section = add(byId("charts"), "section");
    add(section, "h2", "", title).id = `section-${i}`;
    add(byId("sections"), "a", "", title).href = `#section-${i}`;
    charts.push(...run.charts.filter((chart) => chart.section === title).map((chart) => new Chart(chart, section)));
  });
  byId("filter").oninput = applyFilter;
  byId("reset").onclick = () => zoomAll(wholeTime);
  applyFilter();
}

showSummary();
showCharts();
