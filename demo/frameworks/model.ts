// What the three apps share: a small irrigation planner with synthetic figures.
export interface Settings {
  moisture: number;
  hours: [number, number];
  night: boolean;
  days: string[];
}

export const weekdays = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

export const usual = (): Settings => ({ moisture: 40, hours: [6, 9], night: false, days: ['Tue'] });

export const heatwave = (): Settings => ({
  moisture: 72.5,
  hours: [2, 5],
  night: true,
  days: ['Mon', 'Fri'],
});

export const loadStations = async () => (await import('./stations.ts')).default;

export const firstBeds = () => [
  { name: 'beans', litres: 2 },
  { name: 'kale', litres: 5 },
  { name: 'leeks', litres: 8 },
];

export const totalOf = (litres: Record<string, number>) =>
  `${Object.values(litres).reduce((sum, one) => sum + one, 0)} litres a day`;

export interface Tank {
  litres: number;
  crop: string;
}

export const firstTank = (): Tank => ({ litres: 300, crop: 'kale' });

export const fullTank = (): Tank => ({ litres: 1000, crop: 'beans' });

export const tankScript = `
  c$N=tank
    @(0,1000,50,500)$d=Litres
    @dd$d=Crop&o=['beans','kale','leeks']
`;

export const forecast = ({ litres, crop }: Tank) => `${litres / 50} days of water for the ${crop}`;
