// The same app with the wrappers, which also work in React 18 and after server rendering.
import { useState } from 'react';
import {
  ShaoBtn,
  ShaoCheckbox,
  ShaoCol,
  ShaoDashboard,
  ShaoDd,
  ShaoFs,
  ShaoIr,
  ShaoIs,
  ShaoRow,
  ShaoSm,
} from 'shaolin-elements/react';
import * as model from '../model.ts';

function Settings() {
  const [settings, setSettings] = useState(model.usual);
  const set = (change: Partial<model.Settings>) => setSettings({ ...settings, ...change });
  return (
    <section id="settings">
      <h2>Settings</h2>
      <ShaoFs
        description="Moisture"
        step={0.5}
        value={settings.moisture}
        onInput={(event) => set({ moisture: event.currentTarget.value })}
      />
      <ShaoIr
        description="Hours"
        value={settings.hours}
        max={24}
        onInput={(event) => set({ hours: event.currentTarget.value })}
      />
      <ShaoCheckbox
        description="At night"
        value={settings.night}
        onChange={(event) => set({ night: event.currentTarget.value })}
      />
      <ShaoSm
        description="Days"
        value={settings.days}
        options={model.weekdays}
        disabled={settings.night || undefined}
        onInput={(event) => set({ days: event.currentTarget.value as string[] })}
      />
      <ShaoBtn description="Heatwave" onClick={() => setSettings(model.heatwave)} />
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
      <ShaoDd
        description="Station"
        value={station}
        options={stations}
        onShaoChange={(event) => setStation(event.detail.value)}
      />
      <ShaoBtn description="Load stations" onClick={() => model.loadStations().then(setStations)} />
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
      <ShaoDashboard onShaoOutput={(event) => setTotal(event.detail.value)} func={model.totalOf}>
        <ShaoCol>
          {beds.map(({ name, litres }) => (
            <ShaoIs
              key={name}
              description={name}
              mode="interactive"
              max={10}
              defaultValue={litres}
            />
          ))}
        </ShaoCol>
      </ShaoDashboard>
      <ShaoRow>
        <ShaoBtn description="Reverse" onClick={() => setBeds(beds.toReversed())} />
        <ShaoBtn description="Drop the first" onClick={() => setBeds(beds.slice(1))} />
      </ShaoRow>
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
      <ShaoCheckbox
        description="Show"
        value={shown}
        onInput={(event) => setShown(event.currentTarget.value)}
      />
      {shown && (
        <ShaoDashboard
          value={tank}
          shaoscript={model.tankScript}
          func={model.forecast}
          onInput={(event) => setTank(event.currentTarget.value)}
        />
      )}
      <ShaoBtn description="Fill" onClick={() => setTank(model.fullTank)} />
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
