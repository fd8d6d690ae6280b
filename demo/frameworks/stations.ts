export default ['Hilltop', 'Orchard', 'Riverside'];
