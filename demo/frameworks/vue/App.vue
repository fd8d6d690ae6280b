<script setup lang="ts">
import 'shaolin-elements';
import 'shaolin-elements/types/vue';
import { ref } from 'vue';
import * as model from '../model.ts';

const settings = ref(model.usual());
const stations = ref<string[]>();
const station = ref('Orchard');
const beds = ref(model.firstBeds());
const total = ref<unknown>();
const shown = ref(true);
const tank = ref(model.firstTank());

const loadStations = async () => (stations.value = await model.loadStations());
</script>

<template>
  <main>
    <section id="settings">
      <h2>Settings</h2>
      <shao-fs v-model="settings.moisture" description="Moisture" step="0.5" />
      <shao-ir v-model="settings.hours" description="Hours" max="24" />
      <shao-checkbox v-model="settings.night" description="At night" />
      <shao-sm
        v-model="settings.days"
        description="Days"
        :options="model.weekdays"
        :disabled="settings.night"
      />
      <shao-btn description="Heatwave" @click="settings = model.heatwave()" />
      <output>{{ JSON.stringify(settings) }}</output>
    </section>

    <section id="station">
      <h2>Weather station</h2>
      <shao-dd v-model="station" description="Station" :options="stations" />
      <shao-btn description="Load stations" @click="loadStations" />
      <output>{{ JSON.stringify(station) }}</output>
    </section>

    <section id="beds">
      <h2>Litres for each bed</h2>
      <shao-dashboard :func="model.totalOf" @shao-output="total = $event.detail.value">
        <shao-col>
          <shao-is
            v-for="{ name, litres } in beds"
            :key="name"
            :description="name"
            mode="interactive"
            max="10"
            :defaultValue="litres"
          />
        </shao-col>
      </shao-dashboard>
      <shao-row>
        <shao-btn description="Reverse" @click="beds.reverse()" />
        <shao-btn description="Drop the first" @click="beds.shift()" />
      </shao-row>
      <output>{{ JSON.stringify(total) }}</output>
    </section>

    <section id="tank">
      <h2>Tank</h2>
      <shao-checkbox v-model="shown" description="Show" />
      <shao-dashboard
        v-if="shown"
        v-model="tank"
        :shaoscript="model.tankScript"
        :func="model.forecast"
      />
      <shao-btn description="Fill" @click="tank = model.fullTank()" />
      <output>{{ JSON.stringify(tank) }}</output>
    </section>
  </main>
</template>
