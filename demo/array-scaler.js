const arrays = { one: [1, 2, 3, 4, 5], two: [1, 4, 9, 16, 21], three: [-10, 0, 5, 10, 30] };

function scale({ scale_slider: [low, high], dd_sel, scale_chk }, { data }) {
  const array = data[dd_sel];
  if (!scale_chk) return array;
  const [min, max] = [Math.min(...array), Math.max(...array)];
  return array.map((x) => +(low + ((x - min) / (max - min)) * (high - low)).toFixed(2));
}

for (const dashboard of document.querySelectorAll('shao-dashboard')) {
  dashboard.data = arrays;
  dashboard.func = scale;
}
