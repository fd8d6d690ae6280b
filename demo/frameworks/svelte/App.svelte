<script lang="ts">
  import 'shaolin-elements';
  import 'shaolin-elements/types/svelte';
  import * as model from '../model.ts';

  let settings = $state(model.usual());
  let stations = $state<string[]>();
  let station = $state<unknown>('Orchard');
  let beds = $state(model.firstBeds());
  let total = $state<unknown>();
  let shown = $state(true);
  let tank = $state<object>(model.firstTank());
</script>

<main>
  <section id="settings">
    <h2>Settings</h2>
    <shao-fs
      description="Moisture"
      step="0.5"
      value={settings.moisture}
      oninput={(event) => (settings.moisture = event.currentTarget.value)}
    ></shao-fs>
    <shao-ir
      description="Hours"
      value={settings.hours}
      max="24"
      oninput={(event) => (settings.hours = event.currentTarget.value)}
    ></shao-ir>
    <shao-checkbox
      description="At night"
      value={settings.night}
      onchange={(event) => (settings.night = event.currentTarget.value)}
    ></shao-checkbox>
    <shao-sm
      description="Days"
      value={settings.days}
      options={model.weekdays}
      disabled={settings.night}
      oninput={(event) => (settings.days = event.currentTarget.value as string[])}
    ></shao-sm>
    <shao-btn description="Heatwave" onchange={() => (settings = model.heatwave())}></shao-btn>
    <output>{JSON.stringify(settings)}</output>
  </section>

  <section id="station">
    <h2>Weather station</h2>
    <shao-dd
      description="Station"
      value={station}
      options={stations}
      onshao-change={(event) => (station = event.detail.value)}
    ></shao-dd>
    <shao-btn
      description="Load stations"
      onchange={async () => (stations = await model.loadStations())}
    ></shao-btn>
    <output>{JSON.stringify(station)}</output>
  </section>

  <section id="beds">
    <h2>Litres for each bed</h2>
    <shao-dashboard func={model.totalOf} onshao-output={(event) => (total = event.detail.value)}>
      <shao-col>
        {#each beds as { name, litres } (name)}
          <shao-is description={name} mode="interactive" max="10" defaultValue={litres}></shao-is>
        {/each}
      </shao-col>
    </shao-dashboard>
    <shao-row>
      <shao-btn description="Reverse" onchange={() => beds.reverse()}></shao-btn>
      <shao-btn description="Drop the first" onchange={() => beds.shift()}></shao-btn>
    </shao-row>
    <output>{JSON.stringify(total)}</output>
  </section>

  <section id="tank">
    <h2>Tank</h2>
    <shao-checkbox
      description="Show"
      value={shown}
      oninput={(event) => (shown = event.currentTarget.value)}
    ></shao-checkbox>
    {#if shown}
      <shao-dashboard
        value={tank}
        shaoscript={model.tankScript}
        func={model.forecast}
        oninput={(event) => (tank = event.currentTarget.value)}
      ></shao-dashboard>
    {/if}
    <shao-btn description="Fill" onchange={() => (tank = model.fullTank())}></shao-btn>
    <output>{JSON.stringify(tank)}</output>
  </section>
</main>
