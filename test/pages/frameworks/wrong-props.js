// Templates in which each of `wrong` must fail the type check, and each of `right` must pass.
const jsx = {
  right: [
    '<shao-fs value={1} max="10" continuous-update="false" onshao-change={(e) => e.detail.value.toFixed()} />',
    '<shao-fr value={[1, 2] as const} className="a" ref={(range) => void range?.value[0].toFixed()} />',
    '<shao-date value="2024-02-29" min={new Date()} />',
    '<shao-dd options="[1, 2]" value={null} />',
    '<shao-tabs titles="One, Two" />',
    '<shao-dashboard state="layout.json" modeDict={{ passive: [] }} />',
  ],
  wrong: [
    '<shao-fs value="high" />',
    '<shao-fs max={true} />',
    '<shao-fs orientation="sideways" />',
    '<shao-fs continuous-update={3} />',
    '<shao-fs options={[]} />',
    '<shao-fs onshao-change={(e) => e.detail.value.trim()} />',
    '<shao-ir value={5} />',
    '<shao-checkbox value={1} />',
    '<shao-text value={1} />',
    '<shao-sm value={1} />',
    '<shao-dashboard func="run" />',
    '<shao-dashboard output={1} />',
    '<shao-plot data={{ x: 1 }} />',
  ],
};

const wrapped = (lines) =>
  lines
    .filter((line) => !line.includes('continuous-update={'))
    .map((line) =>
      line
        .replace(' continuous-update="false"', ' continuousUpdate={false}')
        .replace(/<shao-(\w)/, (_, letter) => `<all.Shao${letter.toUpperCase()}`)
        .replace('onshao-change', 'onShaoChange'),
    );

const svelte = (lines) =>
  lines
    .filter((line) => !line.includes('ref='))
    .map((line) => line.replace(/^<([\w-]+)(.*) \/>$/, '<$1$2></$1>'));

const vue = {
  right: [
    '<shao-fs :value="1" max="10" :continuous-update="false" disabled @shao-change="$event.detail.value.toFixed()" />',
    '<shao-fs v-model="count" class="a" />',
    '<shao-date value="2024-02-29" />',
    '<shao-dd options="[1, 2]" v-model="word" />',
  ],
  wrong: [
    '<shao-fs value="high" />',
    '<shao-fs :max="true" />',
    '<shao-fs orientation="sideways" />',
    '<shao-fs :continuous-update="3" />',
    '<shao-fs v-model="word" />',
    '<shao-fs @shao-change="$event.detail.value.trim()" />',
    '<shao-ir :value="5" />',
    '<shao-checkbox v-model="count" />',
    '<shao-dashboard func="run" />',
  ],
};

/** A file's text, and the lines of it that are wrong. */
function sample(file, [head, foot], { right, wrong }, convert = (lines) => lines) {
  const text = [head, ...convert(right), ...convert(wrong), foot].join('\n');
  return { file, text, wrong: convert(wrong) };
}

const tsx = (imports) => [`${imports}\nexport const sample = <>`, '</>;'];

const tags = sample('react/Wrong.tsx', tsx("import 'shaolin-elements/types/react';"), jsx);
const wrappers = sample(
  'react/WrappedWrong.tsx',
  tsx("import * as all from 'shaolin-elements/react';"),
  jsx,
  wrapped,
);

/** The samples that each of the apps' checks sees. */
export const samples = {
  react: [tags, wrappers],
  'react-18': [wrappers],
  vue: [
    sample(
      'vue/Wrong.vue',
      [
        `<script setup lang="ts">import { ref } from 'vue'; const count = ref(1), word = ref('');</script><template>`,
        '</template>',
      ],
      vue,
    ),
  ],
  svelte: [sample('svelte/Wrong.svelte', ['<script lang="ts"></script>', ''], jsx, svelte)],
};
