// A classic script for the survey's page. It puts each tag through its states, and notes the
// attributes, members, events, slots, parts and CSS variables that show up.

const EVENTS = ['shao-change', 'shao-error', 'shao-output', 'shao-status', 'shao-state-change'];
const VALUES = [2, 'b', ['b'], [1, 2], true, '#123456', '2024-03-05', 1];

const frame = () => new Promise(requestAnimationFrame);

function make(tag, properties, html = '') {
  return Object.assign(document.createElement(tag), { innerHTML: html }, properties);
}

const eightSeries = { x: [0, 1], series: [...'abcdefgh'].map((label) => ({ label, y: [0, 1] })) };
const regions = ['header', 'nav', 'sidebar', 'footer'].map((slot) => `<p slot="${slot}">A</p>`);
const child = '<shao-fs description="A"></shao-fs>';

/** For tags that show some parts only when they have content, or have failed: what to do, in turn. */
const STEPS = {
  'shao-dashboard': [
    (tag) =>
      Object.assign(tag, { shaoscript: 'fs$N=gain', func: () => 1, manual: true }).interact(),
    (tag) => (tag.kwargs = { gain: 2 }),
    (tag) => (tag.shaoscript = 'fs$min=low'),
  ],
  'shao-output': [
    (tag) => (tag.value = [{ a: 1 }]),
    (tag) => (tag.view = () => 1),
    (tag) => (tag.view = () => Promise.reject(new Error('A'))),
    (tag) => (tag.view = () => new Promise(() => {})),
  ],
  'shao-plot': [(tag) => (tag.data = eightSeries), (tag) => (tag.data = 5)],
  'shao-params': [
    async (tag) => {
      const { param, Parameterized } = await import('/dist/cdn/params.js');
      const Inner = Parameterized.with({ a: param.number() });
      tag.heading = 'A';
      tag.object = new (Parameterized.with({ inner: param.object({ type: Inner }) }))();
    },
  ],
  'shao-state-manager': [
    (tag) => (tag.dashboard = tag.appendChild(make('shao-dashboard', { shaoscript: 'fs$d=A' }))),
  ],
  'shao-template': [
    (tag) => Object.assign(tag, { heading: 'A', innerHTML: regions.join('') + child }),
    (tag) => tag.append(make('p', { slot: 'no-such-slot' })),
  ],
  'shao-kernel': [(tag) => Object.assign(tag, { url: 'no:server' }).func('f')().catch(String)],
};

const usualSteps = [
  (tag) => Object.assign(tag, { description: 'A', innerHTML: child }),
  (tag) => 'options' in tag && (tag.options = ['a', 'b']),
  (tag) => VALUES.forEach((value) => (tag.value = value)),
  (tag) => (tag.mode = 'no such mode'),
];

const deepElements = (scope) =>
  [...scope.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? deepElements(element.shadowRoot) : []),
  ]);

async function rendered() {
  // An element may make others as it renders.
  for (let round = 0; round < 2; round++) {
    await Promise.all(deepElements(document).map((element) => element.updateComplete));
  }
}

function variablesInUse() {
  const elements = deepElements(document);
  const roots = [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  const sheets = roots.flatMap((root) => [...root.adoptedStyleSheets, ...root.styleSheets]);
  const texts = [
    ...sheets.flatMap(({ cssRules }) => Array.from(cssRules, ({ cssText }) => cssText)),
    ...elements.map((element) => element.getAttribute('style')),
  ];
  return Array.from(texts.join().matchAll(/var\(\s*(--shao-[\w-]+)/g), ([, name]) => name);
}

async function inspectTag(name, declaredMembers, variables) {
  const tag = document.createElement(name);
  const present = declaredMembers.filter((member) => member in tag);
  const found = {
    attributes: tag.constructor.observedAttributes ?? [],
    properties: present.filter((member) => typeof tag[member] !== 'function'),
    methods: present.filter((member) => typeof tag[member] === 'function'),
    events: [],
    slots: [],
    parts: [],
  };
  for (const type of EVENTS) {
    tag.addEventListener(type, (event) => {
      event.preventDefault();
      if (event.composedPath()[0] === tag) found.events.push(type);
    });
  }
  document.body.replaceChildren(tag);
  for (const step of [() => {}, ...(STEPS[name] ?? usualSteps)]) {
    await step(tag);
    await rendered();
    if (name in STEPS) await frame().then(frame).then(rendered);
    for (const element of tag.shadowRoot?.querySelectorAll('*') ?? []) {
      const forwarded = element.getAttribute('exportparts')?.match(/[\w-]+(?=\s*(,|$))/g) ?? [];
      found.parts.push(...element.part, ...forwarded);
      if (element.localName === 'slot') found.slots.push(element.name || '(default)');
    }
    variables.push(...variablesInUse());
  }
  return Object.entries(found).map(([kind, names]) => [`<${name}> ${kind}`, names]);
}

window.inspectTags = async (membersByTag) => {
  const subjects = [];
  const variables = [];
  for (const [name, members] of Object.entries(membersByTag)) {
    if (customElements.get(name)) subjects.push(...(await inspectTag(name, members, variables)));
  }
  return [...subjects, ['CSS variables that styles read', [...new Set(variables)]]];
};
