// One row a page. `ready` waits for its first result, and `use` changes that with real input.

const slider = (scope) => `${scope} >> [type=range]`;

export const STATIC_DEMOS = {
  'index.html': {
    async ready({ sees }) {
      await sees('#kwargs', /"days": 30/);
      await sees('shao-plot >> [part~=legend]', /Rain/);
    },
    async use({ click, drag, press, sees, type }) {
      await drag(slider('#dashboard >> shao-is'), 0.5, 0.999);
      await sees('#kwargs', /"days": 60/);
      await click('.cm-line:last-child');
      await type('@is$d=Added&val=7');
      await press('Escape');
      await sees('#kwargs', /"added": 7/);
      await click('shao-togs >> [part=option]:last-of-type');
      await sees('shao-plot >> [part~=legend]', /Sun/);
      await click('#javascript-editor >> .cm-line:last-child');
      await type('missing;');
      await sees('#function-problems', /^Error in line 11: ReferenceError/);
      await click('[value=python]');
      await sees('#python-editor', /^false$/, 'hidden');
      await click('shao-togs >> [part=option]');
      await sees('#kwargs', /"Rain"/);
      await sees('sandboxed-python', /^idle$/, 'status');
      await sees('shao-plot >> [part~=legend]', /Rain/);
    },
  },

  'array-scaler.html': {
    ready: ({ sees }) => sees('#tagged >> shao-output', /\[0, 25, 50, 75, 100]/),
    async use({ drag, press, sees }) {
      for (const id of ['#scripted', '#tagged']) {
        await drag(`${id} >> shao-fr >> [role=group]`, 0.99, 0.001);
        await press('PageUp', 'PageUp', 'PageUp', 'PageUp');
        await sees(`${id} >> shao-output`, /\[0, 10, 20, 30, 40]/);
        // Past the two readouts, to the dropdown.
        await press('Tab', 'Tab', 'Tab', 'ArrowDown');
        await sees(`${id} >> shao-output`, /\[0, 6, 16, 30, 40]/);
      }
    },
  },

  'gallery.html': {
    async ready({ sees }) {
      await sees('shao-markdown >> strong', /Markdown/);
      await sees('shao-plot >> canvas', /^[1-9]/, 'width');
      await sees('shao-fs >> [part~=readout]', /^0\.65$/, 'value');
    },
    async use({ drag, sees }) {
      await drag(slider('shao-fs'), 0.65, 0.999);
      await sees('shao-fs >> [part~=readout]', /^1\.00$/, 'value');
    },
  },

  // The numbers of this demo and the next are those that their tests in Chromium expect.
  'hymod.html': {
    async ready({ sees }) {
      await sees('shao-output >> h2', /RMSE 1\.118/);
      await sees('shao-plot >> canvas', /^[1-9]/, 'width');
    },
    async use({ click, drag, sees }) {
      await click('shao-togs >> [part=option]:last-of-type');
      await sees('shao-output >> h2', /ROCE 0\.115/);
      await drag(slider('[name=n]'), 0.2, 0.999);
      await sees('shao-output >> h2', /ROCE 0\.114/);
    },
  },

  'mandelbrot.html': {
    ready: ({ sees }) => sees('shao-output', /Magnified 512 times/),
    async use({ drag, sees }) {
      await drag(slider('[name=zoom]'), 0.45, 0.001);
      await sees('shao-output', /Magnified 1 times/);
    },
  },

  'scene.html': {
    ready: ({ sees }) => sees('shao-fs >> [part~=readout]', /^0\.35$/, 'value'),
    async use({ click, drag, sees }) {
      await drag(slider('shao-fs'), 0.35, 0.999);
      await sees('shao-fs >> [part~=readout]', /^1\.00$/, 'value');
      await click('shao-pane >> [aria-label=Undo]');
      await sees('shao-fs >> [part~=readout]', /^0\.35$/, 'value');
    },
  },

  'explorer.html': {
    async ready({ sees }) {
      await sees('shao-data-table >> [part=count]', /^1,461 rows$/);
      await sees('shao-plot >> canvas', /^[1-9]/, 'width');
    },
    async use({ click, drag, sees }) {
      await click('shao-data-table >> .row');
      await sees('shao-data-table >> [part=count]', /^1,461 rows, 1 selected$/);
      await drag('shao-fr >> [role=group]', 0.01, 0.5);
      await sees('shao-data-table >> [part=count]', /^\d\d rows$/);
    },
  },

  'outliers.html': {
    async ready({ sees }) {
      await sees('#interact >> shao-plot >> [part~=label]', /temp_max: 57$/);
      await sees('#chart >> [part~=label]', /wind: 13$/);
      await sees('#bind >> tbody', /2015-12-31/);
    },
    async use({ click, press, sees }) {
      await click(slider('#controls >> shao-is'));
      await press('End');
      await sees('#interact >> shao-plot >> [part~=label]', /temp_max: 104$/);
      await click('#chart >> .area');
      await press('Home');
      await sees('#bind >> tbody', /2012-01-01/);
    },
  },

  'shapes.html': {
    ready: ({ sees }) => sees('#title', /radius=1\.0/),
    async use({ drag, sees }) {
      await drag(slider('#settings >> shao-fs'), 0.99, 0.001);
      await sees('#title', /radius=0\.0/);
    },
  },

  'styling.html': {
    async ready({ sees }) {
      await sees('#state', /scale_chk = true/);
      await sees('shao-state-manager >> select', /\w/);
    },
    async use({ click, drag, sees }) {
      await click('#scaler >> [type=checkbox]');
      await sees('#state', /scale_chk = false/);
      await drag(slider('shao-state-manager'), 0.01, 0.999);
      await sees('#state', /64px/);
    },
  },

  'template.html': {
    ready: ({ sees }) => sees('#custom >> figcaption', /5 cycles/),
    async use({ drag, sees }) {
      await drag(slider('shao-is'), 0.4, 0.999);
      await sees('#custom >> figcaption', /12 cycles/);
    },
  },
};

STATIC_DEMOS['python.html'] = STATIC_DEMOS['hymod.html'];

export const KERNEL_DEMOS = {
  'kernel.html': {
    ready: ({ sees }) => sees('#kernel', /^disconnected$/, 'status'),
    async use({ click, drag, press, sees, type }, { url, token }) {
      await click('#token');
      await type(token);
      await click('#server');
      await press('End', ...Array(30).fill('Backspace'));
      await type(url);
      await press('Enter');
      await sees('#result', /days lie more than 3 σ/);
      await drag(slider('shao-fs'), 0.5, 0.001);
      await sees('#result', /days lie more than 1 σ/);
      await sees('#result >> img', /^[1-9]/, 'naturalWidth');
    },
  },
};

const irrigationPlanner = {
  ready: ({ sees }) => sees('#beds > output', /15 litres a day/),
  async use({ click, drag, press, sees }) {
    await drag(slider('#settings >> shao-fs'), 0.4, 0.999);
    await sees('#settings > output', /"moisture":100/);
    await click('#settings >> shao-btn >> button');
    await sees('#settings >> shao-fs >> [part~=readout]', /^72\.5$/, 'value');
    await click(slider('#beds'));
    await press('Home');
    await sees('#beds > output', /13 litres a day/);
  },
};

export const FRAMEWORK_DEMOS = {
  'frameworks/index.html': {
    ready: ({ sees }) => sees('h1', /in frameworks/),
    // It has links and no widgets.
    use: ({ sees }) => sees('a', /\/react\/$/, 'href'),
  },
  'frameworks/react/index.html': irrigationPlanner,
  'frameworks/react/wrappers.html': irrigationPlanner,
  'frameworks/svelte/index.html': irrigationPlanner,
  'frameworks/vue/index.html': irrigationPlanner,
};
