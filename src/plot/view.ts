import { html, nothing, type ReactiveController } from 'lit';
import { messageOf } from '../core/errors.js';
import { errorStyles } from '../elements/base/error-styles.js';
import { windowOf } from '../elements/base/window.js';
import { Chart } from './chart.js';
import { SeriesColors } from './colors.js';
import { Controls } from './controls.js';
import type { Pick } from './cursor.js';
import type { Theme } from './drawing.js';
import { readFigure } from './figure.js';
import type { PlotHost, ValueInput } from './host.js';
import { legendStyles } from './legend-styles.js';
import { renderLegend } from './legend-view.js';
import { legendAt, spokenText, type Reading } from './legend.js';
import type { PlotInput } from './options.js';
import { labelAt, percent, renderOverlay } from './overlay.js';
import { exposeParts } from './parts.js';
import { Printing } from './printing.js';
import type { Size } from './ranges.js';
import { SelectionKeeper } from './selection-keeper.js';
import { selectionText } from './selection.js';
import type { Series } from './series.js';
import { plotStyles } from './styles.js';
import { Viewport } from './viewport.js';

const KEYS_HELP = 'Arrow keys move the cursor. Plus and minus zoom, and 0 resets the zoom.';
const BRUSH_HELP =
  'Shift and the arrow keys select, with Alt they move the selection, and Escape clears it.';

/** The inside of a `<shao-plot>`: what it renders, and when it draws. */
export class PlotView implements ReactiveController {
  readonly #host: PlotHost;
  readonly #chart = new Chart();
  readonly #viewport = new Viewport();
  readonly #controls: Controls;
  readonly #printing: Printing;
  readonly #keeper: SelectionKeeper;
  readonly #seriesColors = new SeriesColors();
  #colors: string[] = [];
  #pick?: Pick;
  #resizes?: ResizeObserver;
  #data?: PlotInput;
  #error = '';
  #readings: Reading[] = [];
  /** Whether the canvas must be drawn again. The cursor is not on the canvas, so a move does not set it. */
  #stale = true;
  #drawnSize = '';

  constructor(host: PlotHost, input: ValueInput) {
    this.#host = host;
    this.#controls = new Controls(host, input, this.#viewport, this.#chart, this.#redraw);
    this.#printing = new Printing(host, this.#drawNow);
    this.#keeper = new SelectionKeeper(host);
    host.useStyles([errorStyles, plotStyles, legendStyles]);
    host.addController(this);
  }

  hostConnected(): void {
    this.#resizes = new (windowOf(this.#host).ResizeObserver)(() => this.#draw());
    this.#resizes.observe(this.#host);
    exposeParts(this.#host);
    this.#redraw();
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.#chart.destroy();
  }

  hostUpdated(): void {
    this.#draw();
  }

  render(): unknown {
    this.#readData();
    const host = this.#host;
    const viewport = this.#viewport;
    const { figure } = viewport;
    this.#keeper.check(figure);
    const error = this.#error ? html`<pre part="error" role="alert">${this.#error}</pre>` : nothing;
    const controls = this.#controls;
    const { pick, gestures } = controls;
    const legend = legendAt(viewport, this.#colors, pick);
    const { readings } = legend;
    this.#readings = readings;
    this.#pick = pick;
    const title = figure.title || host.description;
    const labels = figure.series.map(({ label }) => label).join(', ');
    const { inactive, selection } = host;
    const spoken = [
      labelAt(pick),
      spokenText(legend),
      selection && selectionText(selection, figure),
    ];
    // To assistive technology it is a slider over its points, whose text is the legend.
    return html`<div part="label">${title}</div>
      <div class="frame">
        <div
          part="target"
          role="slider"
          tabindex=${inactive ? nothing : 0}
          title=${host.tooltip || nothing}
          aria-roledescription="plot"
          aria-label=${host.getAttribute('aria-label') || title || `Plot of ${labels || 'nothing'}`}
          aria-description=${figure.brush ? `${KEYS_HELP} ${BRUSH_HELP}` : KEYS_HELP}
          aria-disabled=${inactive}
          aria-valuemin="0"
          aria-valuemax=${Math.max(0, ((pick?.series ?? figure.series[0])?.x.length ?? 0) - 1)}
          aria-valuenow=${pick?.index ?? 0}
          aria-valuetext=${spoken.filter(Boolean).join('. ')}
          .style=${`height:${figure.height || host.height}px`}
          @keydown=${controls.onKey}
          @dblclick=${controls.resetZoom}
          @pointerdown=${gestures}
          @pointermove=${gestures}
          @pointerup=${gestures}
          @pointercancel=${gestures}
          @pointerleave=${gestures}
          @wheel=${gestures}
        >
          <div class="canvas"></div>
          <div class="area" data-brush=${(!inactive && figure.brush) || nothing}>
            <div class="selection" hidden></div>
            <div class="overlay"></div>
          </div>
        </div>
        <div class="buttons">
          <button
            part="reset"
            class="box"
            ?hidden=${!viewport.zoom}
            ?disabled=${inactive}
            @click=${this.#onReset}
          >
            Reset zoom
          </button>
          ${
            figure.brush && selection
              ? html`<button
                  part="clear"
                  class="box"
                  aria-label="Clear selection"
                  ?disabled=${inactive}
                  @click=${this.#onClear}
                >
                  Clear
                </button>`
              : nothing
          }
        </div>
      </div>
      ${renderLegend(figure, legend, inactive ? undefined : this.#toggle)}
      ${figure.note ? html`<div part="note">${figure.note}</div>` : nothing}
      <div class="colors" @transitionend=${this.#redraw}>
        <i></i><i class="page"></i>
        ${readings.map(({ style }) => html`<i .style=${style}></i>`)}
      </div>
      ${error}`;
  }

  readonly #redraw = (): void => {
    this.#stale = true;
    this.#host.requestUpdate();
  };

  readonly #drawNow = (): void => {
    this.#stale = true;
    this.#draw();
  };

  readonly #toggle = (series: Series): void => {
    this.#viewport.toggle(series);
    this.#redraw();
  };

  readonly #onReset = (): void => {
    // The reset button is about to be hidden, and the focus would be lost with it.
    this.#find('[part=target]')!.focus({ preventScroll: true });
    this.#controls.resetZoom();
  };

  readonly #onClear = (): void => {
    this.#find('[part=target]')!.focus({ preventScroll: true });
    this.#host.selection = null;
  };

  #find(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }

  #readData(): void {
    const { data } = this.#host;
    if (data === this.#data) return;
    this.#data = data;
    try {
      this.#viewport.setFigure(readFigure(data ?? { series: [] }));
      this.#colors = this.#seriesColors.of(this.#viewport.figure);
      this.#error = '';
      this.#stale = true;
    } catch (error) {
      this.#error = messageOf(error);
      this.#host.fail(error);
    }
  }

  /** A canvas cannot resolve CSS variables, so the colours are read from hidden elements. */
  #theme(): Theme {
    const colors = this.#find('.colors')!;
    colors.classList.toggle('paper', this.#printing.isActive);
    const probes = Array.from(colors.children, (probe) => getComputedStyle(probe));
    const [ink = '', paper = '', ...series] = probes.map(({ color }) => color);
    const faded = (share: number): string => `color-mix(in srgb,${ink} ${share}%,transparent)`;
    return { ink, paper, text: faded(78), grid: faded(11), series, font: probes[0]!.fontFamily };
  }

  #draw(): void {
    const target = this.#find('[part=target]');
    const { width, height, density } = this.#printing.sheetFor(target);
    if (!width || !height) {
      // A hidden plot is not told of new colours, so it is drawn again when it shows.
      this.#stale = true;
      return;
    }
    const size = `${width} ${height} ${density}`;
    if (this.#stale || size !== this.#drawnSize) {
      const { figure, shown, ranges } = this.#viewport;
      const scene = { figure, shown, ranges, theme: this.#theme(), width, height, density };
      this.#chart.draw(this.#find('.canvas')!, scene);
      this.#stale = false;
      this.#drawnSize = size;
      this.#placeArea(scene);
    }
    renderOverlay(this.#find('.overlay')!, {
      figure: this.#viewport.figure,
      ranges: this.#chart.ranges,
      readings: this.#readings,
      pick: this.#pick,
      selection: this.#host.selection,
    });
  }

  /** In shares of the canvas, so that the area stays on it when both are scaled to fit the paper. */
  #placeArea({ width, height }: Size): void {
    const { area } = this.#chart;
    Object.assign(this.#find('.area')!.style, {
      left: percent(area.left / width),
      top: percent(area.top / height),
      width: percent(area.width / width),
      height: percent(area.height / height),
    });
    this.#find('.frame')!.style.setProperty('--_aspect', `${width} / ${height}`);
  }
}
