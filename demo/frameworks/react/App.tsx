// React 19 takes the tags as they are.
import { useState } from 'react';
import 'shaolin-elements';
import 'shaolin-elements/types/react';
import * as model from '../model.ts';

function Settings() {
  const [settings, setSettings] = useState(model.usual);
  const set = (change: Partial<model.Settings>) => setSettings({ ...settings, ...change });
  return (
    <section id="settings">
      <h2>Settings</h2>
      <shao-fs
        description="Moisture"
        step={0.5}
        value={settings.moisture}
        onInput={(event) => set({ moisture: event.currentTarget.value })}
      />
      <shao-ir
        description="Hours"
        value={settings.hours}
        max={24}
        onInput={(event) => set({ hours: event.currentTarget.value })}
      />
      <shao-checkbox
        description="At night"
        value={settings.night}
        onChange={(event) => set({ night: event.currentTarget.value })}
      />
      <shao-sm
        description="Days"
        value={settings.days}
        options={model.weekdays}
        disabled={settings.night || undefined}
        onInput={(event) => set({ days: event.currentTarget.value as string[] })}
      />
      <shao-btn description="Heatwave" onClick={() => setSettings(model.heatwave)} />
      <output>{JSON.stringify(settings)}</output>
    </section>
  );
}

function Station() {
  const [stations, setStations] = useState<string[]>();
  const [station, setStation] = useState<unknown>('Orchard');
  return (
    <section id="station">
      <h2>Weather station</h2>
      <shao-dd
        description="Station"
        value={station}
        options={stations}
        onshao-change={(event) => setStation(event.detail.value)}
      />
      <shao-btn
        description="Load stations"
        onClick={() => model.loadStations().then(setStations)}
      />
      <output>{JSON.stringify(station)}</output>
    </section>
  );
}

function Beds() {
  const [beds, setBeds] = useState(model.firstBeds);
  const [total, setTotal] = useState<unknown>();
  return (
    <section id="beds">
      <h2>Litres for each bed</h2>
      <shao-dashboard onshao-output={(event) => setTotal(event.detail.value)} func={model.totalOf}>
        <shao-col>
          {beds.map(({ name, litres }) => (
            <shao-is
              key={name}
              description={name}
              mode="interactive"
              max={10}
              defaultValue={litres}
            />
          ))}
        </shao-col>
      </shao-dashboard>
      <shao-row>
        <shao-btn description="Reverse" onClick={() => setBeds(beds.toReversed())} />
        <shao-btn description="Drop the first" onClick={() => setBeds(beds.slice(1))} />
      </shao-row>
      <output>{JSON.stringify(total)}</output>
    </section>
  );
}

function Tank() {
  const [shown, setShown] = useState(true);
  const [tank, setTank] = useState<object>(model.firstTank);
  return (
    <section id="tank">
      <h2>Tank</h2>
      <shao-checkbox
        description="Show"
        value={shown}
        onInput={(event) => setShown(event.currentTarget.value)}
      />
      {shown && (
        <shao-dashboard
          value={tank}
          shaoscript={model.tankScript}
          func={model.forecast}
          onInput={(event) => setTank(event.currentTarget.value)}
        />
      )}
      <shao-btn description="Fill" onClick={() => setTank(model.fullTank)} />
      <output>{JSON.stringify(tank)}</output>
    </section>
  );
}

export const App = () => (
  <main>
    <Settings />
    <Station />
    <Beds />
    <Tank />
  </main>
);
