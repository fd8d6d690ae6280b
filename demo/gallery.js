import { parse, shaoscript } from '../dist/cdn/shaolin.js';
import { element } from './lib/element.js';
import { toTags } from './lib/to-tags.js';

const SECTIONS = {
  Numbers: [
    'fs$d=Opacity&max=1&step=0.01&val=0.65',
    'is$d=Days&min=1&max=60&val=30',
    'fls$d=Learning rate&min=1e-6&max=1&val=0.001',
    'fr$d=Band&max=10',
    'ir$d=Years&min=1990&max=2030&val=(2000,2020)',
    'fs$d=Budget, with a label long enough to wrap&max=5000&step=50&val=1200&readout_format=$,.0f',
    'r\n  is$d=Bass&ori=v&val=70\n  is$d=Treble&ori=v&val=40\n  ir$d=Gate&ori=v',
    'ft$d=Mass&val=2.5',
    'it$d=Copies&min=1&val=3',
    'number_vector$d=Position&val=(0.5,1.5707963,-12)',
    'xy_pad$d=Offset&val=(0.4,0.25)',
    'value_graph$d=Frame rate&max=120&val=60',
    'fp$d=Loaded&max=1&val=0.42&readout_format=.0%',
    'ip$d=Files&max=12&val=9',
    'play$d=Frame&max=24',
  ],
  Choices: [
    'checkbox$d=Show grid&val=True',
    'valid$d=Converged&val=True',
    "dd$d=Variable&o=['rain','wind','sun']",
    "togs$d=Size&o=['Small','Medium','Large']&val=Medium",
    "radio$d=Metric&o=['RMSE','NSE','ROCE']",
    "selslider$d=Quality&o=['draft','good','best']&val=good",
    "sel$d=City&o=['Lima','Oslo','Pune']",
    "sm$d=Seasons&o=['spring','summer','autumn','winter']&val=['spring','autumn']",
    "combo_box$d=Airport&ph=Search&o=['Bogotá','Kraków','Malmö','Montréal','São Paulo','Zürich']",
    "combo_box$d=Crops&multiple=True&o=['barley','maize','oats','rice','rye','wheat']&val=['oats','rye']",
    "data_table$d=Planets&multiple=True&val=[1]&data=[{'name':'Venus','moons':0},{'name':'Earth','moons':1},{'name':'Mars','moons':2}]",
  ],
  Buttons: [
    'r\n  tog$d=Smooth&val=True\n  tog$d=Record&button_style=danger',
    'r\n  btn$d=Cancel\n  btn$d=Save&button_style=primary\n  btn$d=Delete&button_style=danger',
  ],
  'Text and pickers': [
    'text$d=Title&ph=Untitled',
    'textarea$d=Notes&val=Dry until noon.',
    'color$d=Line&val=teal',
    'color$d=Shade&alpha=True&val=#00808099',
    'color_map$d=Scheme&val=magma',
    'date$d=Start&val=2024-03-05',
    "date_range$d=Period&val=('2024-03-05','2024-04-20')",
    'date_time$d=Launch&val=2024-03-05T14:30',
    'time_picker$d=Alarm&val=07:15',
    'file$d=Data&accept=.csv',
  ],
  Display: [
    'c\n  #Title\n  ##Subtitle\n  ###Subsubtitle\n  Any other text is a label',
    'html$val=Some <b>sanitised</b> <i>markup</i>',
    'markdown$val=Some **Markdown**, with `code`',
    'markdown$val=A formula: $$e^{i\\pi} + 1 = 0$$',
    'output$val=A result shows here',
    'plot$d=Its data comes from code&height=160',
  ],
  Layout: [
    'c$d=A column\n  is$d=Width&val=40\n  is$d=Height&val=60',
    "r\n  dd$d=Unit&o=['mm','in']\n  checkbox$d=Round",
    'tabs$t=Shape,Colour\n  is$d=Sides&min=3&max=9\n  color$d=Fill&val=gold',
    'accordion$t=Basic,Advanced\n  fs$d=Speed&val=20\n  it$d=Seed&val=7',
    'folder_box$d=Light\n  fs$d=Power&val=40\n  checkbox$d=Shadows',
  ],
};

const entry = (script) =>
  element(
    'div',
    { className: 'entry' },
    shaoscript(script),
    element(
      'div',
      { className: 'sources' },
      element('pre', {}, script),
      element('pre', {}, toTags(parse(script))),
    ),
  );

for (const [title, scripts] of Object.entries(SECTIONS)) {
  const section = element('section', {}, element('h2', {}, title), ...scripts.map(entry));
  document.querySelector('main').append(section);
}

const x = Array.from({ length: 100 }, (_, index) => index / 10);
document.querySelector('shao-plot').data = { x, y: x.map(Math.sin) };
