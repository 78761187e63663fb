import { AXIS, PALETTE, add, valueRange } from "./page.js";

/**
 * `x` is text for a parameter such as a file. Points of one `group` have the same values of all other parameters.
 * @typedef {{x: number | string, y: number, group: string, whole: boolean, label: string, link: string}} Point
 */

const SCATTER_HEIGHT = 240;
/** In CSS pixels: how near the pointer must come to a point. */
const REACH = 14;

/** One summary against one parameter. In a grid, lines join the runs that differ only in that parameter. */
export class Scatter {
  /**
   * @param {HTMLElement} parent
   * @param {string} label
   * @param {Point[]} points
   * @param {HTMLElement} readout
   */
  constructor(parent, label, points, readout) {
    this.points = points;
    this.names = [...new Set(points.flatMap(({ x }) => (typeof x === "string" ? [x] : [])))];
    const groups = [...new Set(points.map((point) => point.group))];
    this.groups = groups.length <= PALETTE.length && groups.length < points.length ? groups : [];
    const holder = add(parent, "div", "scatter");
    const plot = new uPlot(this.options(label), [[], []], holder);
    const key = add(holder, "div", "key");
    if (this.groups.length > 1) {
      this.groups.forEach((group, i) => (add(key, "span", "", `● ${group}`).style.color = PALETTE[i]));
    }
    plot.over.onmousemove = (event) => {
      const point = this.nearest(plot, event);
      readout.textContent = point?.label ?? "";
      plot.over.style.cursor = point ? "pointer" : "";
    };
    plot.over.onmouseleave = () => (readout.textContent = "");
    plot.over.onclick = (event) => {
      const point = this.nearest(plot, event);
      if (point) {
        location.href = point.link;
      }
    };
    new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: SCATTER_HEIGHT })).observe(holder);
  }

  /** @param {Point} point */
  place({ x }) {
    return typeof x === "string" ? this.names.indexOf(x) : x;
  }

  /**
   * @param {string} label
   * @returns {uPlot.Options}
   */
  options(label) {
    /** @type {(values: number[]) => uPlot.Range.MinMax} */
    const span = (values) => valueRange(Math.min(...values), Math.max(...values));
    const places = this.points.map((point) => this.place(point));
    /** @type {uPlot.Range.MinMax} */
    const across = this.names.length > 0 ? [-0.5, this.names.length - 0.5] : span(places);
    const up = span(this.points.map(({ y }) => y));
    const names = this.names.map((name) => name.replace(/.*\//, "")).map((name, i, short) =>
      (short.indexOf(name) === short.lastIndexOf(name) ? name : this.names[i]));
    /** @type {uPlot.Axis} */
    const named = {
      space: 7 * Math.max(...names.map((name) => name.length)) + 10,
      incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000],
      values: (_, ticks) => ticks.map((tick) => names[tick] ?? ""),
    };
    return {
      width: 320,
      height: SCATTER_HEIGHT,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: () => across }, y: { range: () => up } },
      axes: [{ ...AXIS, size: 24, space: 60, label, ...(names.length > 0 ? named : {}) }, { ...AXIS, size: 68 }],
      series: [{}, {}],
      hooks: { draw: [(plot) => this.draw(plot)] },
    };
  }

  /** @param {uPlot} plot */
  draw(plot) {
    const { ctx } = plot;
    /** @type {(point: Point) => [number, number]} */
    const at = (point) => [plot.valToPos(this.place(point), "x", true), plot.valToPos(point.y, "y", true)];
    ctx.save();
    ctx.lineWidth = 1.5 * devicePixelRatio;
    // Names have no order, so nothing lies between them.
    (this.names.length > 0 ? [] : this.groups).forEach((group, i) => {
      ctx.strokeStyle = PALETTE[i];
      ctx.beginPath();
      this.points.filter((point) => point.group === group)
        .sort((a, b) => this.place(a) - this.place(b))
        .forEach((point) => ctx.lineTo(...at(point)));
      ctx.stroke();
    });
    const crowded = this.points.length > 100;
    ctx.globalAlpha = crowded ? 0.6 : 1;
    for (const point of this.points) {
      ctx.strokeStyle = PALETTE[Math.max(0, this.groups.indexOf(point.group))];
      ctx.fillStyle = point.whole ? ctx.strokeStyle : "white";
      ctx.beginPath();
      ctx.arc(...at(point), (crowded ? 2.2 : 3.2) * devicePixelRatio, 0, 2 * Math.PI);
      ctx.fill();
      ctx.stroke();
    }
    ctx.restore();
  }

  /**
   * @param {uPlot} plot
   * @param {MouseEvent} event
   */
  nearest(plot, { offsetX, offsetY }) {
    const distances = this.points.map((point) =>
      Math.hypot(plot.valToPos(this.place(point), "x") - offsetX, plot.valToPos(point.y, "y") - offsetY));
    return this.points[distances.indexOf(Math.min(REACH, ...distances))];
  }
}
