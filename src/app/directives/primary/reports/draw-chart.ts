import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import type { Drawing } from './drawing';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

const LONGEST_LABEL = { narrow: 20, wide: 40 };
const WIDE_PX = 700;
/** Past this many, paired columns are too thin to read, and the comparison becomes a line. */
const MOST_PAIRS = 16;

export function drawChart(
  canvas: HTMLCanvasElement,
  { shape, labels, series }: Drawing,
  money: (amount: number) => string,
): Chart {
  const style = getComputedStyle(canvas);
  const colour = (name: string): string => style.getPropertyValue(`--mngr-${name}`);
  Chart.defaults.font.family = style.fontFamily;
  Chart.defaults.color = colour('muted');
  const amounts = {
    beginAtZero: true,
    border: { display: false },
    grid: { color: colour('border') },
    ticks: {
      precision: 0,
      maxTicksLimit: 6,
      autoSkipPadding: 16,
      maxRotation: 0,
      callback: (value: number | string) => money(Number(value)).replace(/[.,]00(?!\d)/, ''),
    },
  };
  const names = {
    border: { color: colour('border') },
    grid: { display: false },
    ticks: {
      maxRotation: 0,
      autoSkip: shape !== 'bars',
      autoSkipPadding: 16,
      callback(place: number | string): string {
        const label = labels[Number(place)] ?? '';
        const longest = canvas.clientWidth < WIDE_PX ? LONGEST_LABEL.narrow : LONGEST_LABEL.wide;
        return label.length > longest ? `${label.slice(0, longest - 1)}…` : label;
      },
    },
  };
  const datasets = series.map(({ label, values: data }, place) => {
    const ink = colour(place === 0 ? 'accent' : 'border-strong');
    const shared = { label, data, borderColor: ink, backgroundColor: ink };
    const line = { ...shared, type: 'line' as const, borderWidth: 2, pointRadius: data.length > 1 ? 0 : 3 };
    if (shape === 'line') return { ...line, fill: true, backgroundColor: colour('accent-soft') };
    if (place > 0 && shape === 'columns' && data.length > MOST_PAIRS) return { ...line, order: -1 };
    return { ...shared, type: 'bar' as const, borderRadius: 3, borderWidth: 0, maxBarThickness: 40 };
  });
  return new Chart<'bar' | 'line', number[], string>(canvas, {
    type: 'bar',
    data: { labels, datasets },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: shape === 'bars' ? 'y' : 'x',
      interaction: { mode: 'index', intersect: false, axis: shape === 'bars' ? 'y' : 'x' },
      scales: shape === 'bars' ? { x: amounts, y: names } : { x: names, y: amounts },
      plugins: {
        legend: {
          align: 'end',
          labels: {
            boxWidth: 10,
            boxHeight: 10,
            sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
          },
        },
        tooltip: { callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${money(Number(raw))}` } },
      },
    },
  });
}
