import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { capitalised } from '../../shared/format.ts';
import type { PreviewRow } from '../../shared/import-preview.ts';
import type { Answer } from '../../shared/ipc.ts';
import { call, tell } from '../api.ts';
import { Component, withValue } from '../ui/component.ts';
import { emit } from '../ui/events.ts';
import { Latest } from '../ui/latest.ts';
import { icon } from '../ui/parts.ts';
import { VirtualScroll } from '../ui/virtual-scroll.ts';
import type { FileContext } from './context.ts';
import { STATUSES } from './summary.ts';

const ROW_HEIGHT = 46;

@customElement('pb-preview-table')
export class PreviewTable extends Component {
  @property({ attribute: false }) context!: FileContext;
  @property({ attribute: false }) onlyProblems = false;
  @state() private cursor = 0;
  private readonly scroller = new VirtualScroll(this, ROW_HEIGHT);
  private readonly pages = new Latest<Answer<'previewRows'> & { start: number }>(this);
  private current: PreviewRow | undefined;
  private announced: number | undefined;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('onlyProblems')) return;
    this.cursor = 0;
    this.scroller.reveal(0);
  }

  protected override updated(): void {
    if (this.current && this.current.offset !== this.announced)
      emit(this, 'pb-pick-row', (this.announced = this.current.offset));
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.target instanceof HTMLInputElement) {
      const inputs = [...this.querySelectorAll('input')];
      if (event.key === 'Enter' && !event.isComposing) inputs[inputs.indexOf(event.target) + 1]?.focus();
      return;
    }
    const row = this.scroller.rowAfterKey(event.key, this.cursor);
    if (row === undefined) return;
    event.preventDefault();
    this.cursor = row;
    this.scroller.reveal(row);
  }

  protected override render() {
    const { onlyProblems, scroller } = this;
    const request = { file: this.context.index, onlyProblems, ...scroller.window };
    const fetch = async () => ({ ...(await call('previewRows', request)), start: request.start });
    const { total = 0, start = 0, rows = [] } = this.pages.get([request, this.context.revision], fetch) ?? {};
    scroller.total = total;
    const cursor = Math.min(this.cursor, total - 1);
    this.current = rows[cursor - start] ?? (total ? this.current : undefined);
    return html`
      <div
        class="preview-table"
        role="grid"
        aria-label="Rows of the file"
        aria-rowcount=${total + 1}
        @keydown=${this.onKeyDown}
      >
        <div role="rowgroup">
          <div class="preview-row heading" role="row" aria-rowindex="1">
            <span role="columnheader"><span class="unseen">Status</span></span>
            <span role="columnheader">Name</span><span role="columnheader">Phone</span
            ><span role="columnheader">Details</span>
          </div>
        </div>
        <div class="scroller" role="rowgroup" tabindex="0" aria-label="Rows">
          ${scroller.rows(
            start,
            repeat(
              rows,
              (row) => row.index,
              (row, at) => this.row(row, start + at, start + at === cursor),
            ),
          )}
        </div>
      </div>
      <p class="row-problems" aria-live="polite">${this.current?.problems.join(' ') || nothing}</p>
    `;
  }

  private row(row: PreviewRow, position: number, isCurrent: boolean) {
    const { shape, label } = STATUSES[row.status];
    const pick = () => (this.cursor = position);
    const remark = row.status === 'known' ? capitalised(label) : row.problems.join(' ');
    return html`<div
      class="preview-row ${row.status}"
      role="row"
      aria-rowindex=${position + 2}
      aria-selected=${isCurrent}
      @click=${pick}
      @focusin=${pick}
    >
      <span role="gridcell" class="status" title=${capitalised(label)}
        >${icon(shape)}<span class="unseen">${label}</span></span
      >
      <span role="gridcell">${row.typedName === undefined ? html`<bdi>${row.name}</bdi>` : this.nameInput(row)}</span>
      <span role="gridcell" class="numbers">${row.numbers}</span>
      <span role="gridcell" class="details" title=${[remark, row.rest].filter(Boolean).join('\n')}>
        ${remark ? html`<span class="remark">${remark}</span>` : nothing}
        ${row.rest ? html`<span>${row.rest}</span>` : nothing}
      </span>
    </div>`;
  }

  private nameInput(row: PreviewRow) {
    const remember = withValue((name) => {
      row.typedName = name;
      tell('nameRow', { file: this.context.index, offset: row.offset, name });
    });
    const label = `Name for ${row.numbers || `row ${row.index + 1}`}`;
    return html`<input
      dir="auto"
      placeholder="Type the name"
      aria-label=${label}
      .value=${row.typedName ?? ''}
      @input=${remember}
    />`;
  }
}
