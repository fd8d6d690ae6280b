import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../dist/shaoscript/index.js';

const warningsOf = (source) => parse(source).warnings.map(({ message }) => message);

function assertOneWarning(source, fix) {
  const warnings = warningsOf(source);
  assert.equal(warnings.length, 1, `${source}: ${warnings}`);
  assert.ok(warnings[0].includes(fix), `${source}: ${warnings[0]}`);
}

const WORDS = {
  ipywidgets: {
    FloatLogSlider: 'fls',
    FloatRangeSlider: 'fr',
    IntRangeSlider: 'ir',
    BoundedIntText: 'it',
    SelectionSlider: 'selection_slider',
    SelectMultiple: 'select_multiple',
    ToggleButtons: 'toggle_buttons',
    RadioButtons: 'radio_buttons',
    Combobox: 'combo_box',
    DatetimePicker: 'date_time',
    TimePicker: 'time_picker',
    Password: 'text',
    FileUpload: 'file',
  },
  Panel: {
    EditableFloatSlider: 'fs',
    DiscreteSlider: 'selslider',
    IntInput: 'it',
    TextInput: 'text',
    MultiChoice: 'combo_box',
    MultiSelect: 'sm',
    DateRangePicker: 'date_range',
    ColorMap: 'color_map',
    Tabulator: 'data_table',
    RadioButtonGroup: 'togs',
    Switch: 'tog',
    Player: 'play',
    Card: 'col',
  },
  'lil-gui': {
    slider: 'fs',
    number: 'ft',
    boolean: 'checkbox',
    addColor: 'color',
    folder: 'folder_box',
    addFolder: 'folder_box',
  },
  Tweakpane: { point2d: 'xy_pad', vector: 'number_vector', monitor: 'value_graph', xy: 'xy_pad' },
  HTML: {
    range: 'fs',
    input: 'text',
    progress: 'fp',
    details: 'accordion',
    'float-slider': 'float_slider',
  },
};

for (const [library, words] of Object.entries(WORDS)) {
  test(`a word from ${library} stays a label, and points at ours`, () => {
    for (const [theirs, ours] of Object.entries(words)) {
      for (const source of [`@${theirs}`, `${theirs}$d=a`, `@${theirs}$d=a&min=0&max=1`]) {
        assertOneWarning(source, `Did you mean ${ours}?`);
        assert.equal(parse(source).tag, 'shao-label');
      }
      assert.deepEqual(warningsOf(`${ours}$d=a`), []);
    }
  });
}

test('an unknown word is told by its keys', () => {
  assertOneWarning('@knob$d=a&min=0&max=1', 'Did you mean fs?');
  assertOneWarning("Pick one$o=['a']", 'Did you mean dd?');
});

test('an input is told by its type, and any other interactive word is no widget', () => {
  assertOneWarning('@input$type=checkbox', 'Did you mean checkbox?');
  assertOneWarning('input$type=range&min=0', 'Did you mean fs?');
  assertOneWarning('@LiteralInput$d=a', 'There is no such widget.');
});

test('a real label gets no warning', () => {
  const labels = [
    'Number',
    'Options',
    'Table$N=caption',
    'Details$show_if=a',
    'email',
    'options',
    'A slider',
  ];
  assert.deepEqual(labels.flatMap(warningsOf), []);
});

test('a key from elsewhere points at ours, by meaning before spelling', () => {
  for (const [source, ours] of Object.entries({
    'fs$label=a': 'description',
    'fs$default=1': 'value',
    'fs$start=1': 'min',
    'fs$end=1': 'max',
    'fs$minimum=1': 'min',
    'fs$max_value=1': 'max',
    'fs$format=.2f': 'readout_format',
    'fs$decimals=2': 'readout_format',
    'fs$title=a': 'tooltip',
    'fs$id=a': 'name',
    'btn$text=Go': 'description',
    'tabs$labels=a': 'titles',
    'play$delay=9': 'interval',
    'fs$visible_if=a': 'show_if',
    'txt$readonly=1': 'disabled',
    'chk$checked=1': 'value',
    'dd$choices=[1]': 'options',
    'sel$size=3': 'rows',
    'btn$button_type=primary': 'button_style',
  })) {
    assertOneWarning(source, `Did you mean ${ours}?`);
  }
});

test('a key that the word cannot have gets advice, and no far-fetched guess', () => {
  assertOneWarning('dd$min=0', 'Its keys include name, description, value, options, required.');
  assertOneWarning('fs$banana=0', 'Its keys include');
  assertOneWarning('dd$multiple=True', 'use sm');
  assertOneWarning('fs$log=True', 'use fls');
  assertOneWarning('fs$hidden=True', 'visible=False');
  assertOneWarning('fs$disable_if=a', 'enable_if=!name');
  assertOneWarning('fs$width=200', 'CSS');
  assertOneWarning('btn$onclick=go', 'Use func or observe');
});
