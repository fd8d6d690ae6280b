import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { createManifest, printManifest } from '../../../scripts/build/manifest.js';
import { writeText } from '../../../scripts/build/write.js';

const sources = {
  'src/base.ts': `
    type Side = 'left' | 'right';
    /** @fires {CustomEvent<{value: unknown}>} shao-change - It changed. */
    export class Base<T> extends HTMLElement {
      static styles = '';
      /** Lower bound. */ @prop(asNumber, 0) min!: number;
      /** Upper bound. */ @prop(asNumber, 100) max?: number;
      @prop(asSide, 'left') labelSide!: Side;
      @prop(asAny, undefined, { attribute: false }) data!: T;
      /** The value. */ value!: T;
      get form(): null { return null; }
      reset(): void {}
      override focus(): void {}
      #secret = 1;
      private hidden2 = 1;
      protected draw(): void {}
      /** @internal */ emit(type: string): void { this.dispatchEvent(new Event(type)); }
    }`,
  'src/leaf.ts': `
    import { Base } from './base.js';
    const LOW = 5;
    /** @tagname shao-leaf */
    export class Leaf extends Base<string[]> {
      @prop(asNumber, LOW) override min!: number;
      @prop(asNumber) override max?: number;
      override emit(): void {}
    }`,
  'src/untagged.ts': 'export class Untagged extends HTMLElement {}',
};

const folder = mkdtempSync(join(tmpdir(), 'manifest-'));
for (const [file, text] of Object.entries(sources)) writeText(join(folder, file), text);
const { modules } = createManifest(folder, Object.keys(sources));
rmSync(folder, { recursive: true });
const [leaf] = modules[1].declarations;

test('the manifest lists tags and their ancestors, by their place in dist', () => {
  assert.deepEqual(
    modules.map(({ path }) => path),
    ['dist/base.js', 'dist/leaf.js'],
  );
  assert.equal(leaf.superclass.module, 'dist/base.js');
  assert.equal(modules[1].exports.at(-1).name, 'shao-leaf');
});

test('@prop gives attributes that subclasses inherit and override', () => {
  assert.deepEqual(
    leaf.attributes.map((entry) => [entry.name, entry.type.text, entry.default, entry.description]),
    [
      ['min', 'number', '5', 'Lower bound.'],
      ['max', 'number | undefined', undefined, 'Upper bound.'],
      ['label-side', "'left' | 'right'", "'left'", undefined],
    ],
  );
});

test('only public members and documented events are listed, with type arguments filled in', () => {
  assert.deepEqual(
    leaf.members.map(({ name }) => name),
    ['min', 'max', 'labelSide', 'data', 'value'],
  );
  assert.equal(leaf.members.at(-1).type.text, 'string[]');
  assert.deepEqual(
    leaf.events.map(({ name, type }) => [name, type.text]),
    [['shao-change', 'CustomEvent<{value: string[]}>']],
  );
});

test('methods and read-only fields are listed once, and an override is not called inherited', () => {
  const [base] = modules[0].declarations;
  assert.deepEqual(base.members.map(({ name }) => name).slice(-2), ['form', 'reset']);
  assert.deepEqual(
    leaf.members.map(({ inheritedFrom }) => inheritedFrom?.name),
    [undefined, undefined, 'Base', 'Base', 'Base'],
  );
});

test('the printed manifest reads back the same', () => {
  assert.deepEqual(JSON.parse(printManifest({ modules })), { modules });
});
