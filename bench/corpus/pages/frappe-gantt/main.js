import { heading, pick, times } from '../../shared/text.js';

const day = (n) => new Date(Date.UTC(2025, 2, n)).toISOString().slice(0, 10);
const tasks = times(50, (n) => ({
  id: `task${n}`,
  name: heading(n),
  start: day(n),
  end: day(n + 4 + pick(n, 10)),
  progress: pick(n, 100),
  dependencies: n % 5 === 1 ? '' : `task${n - 1}`,
}));
window.gantt = new window.Gantt('#app', tasks, { container_height: 700, scroll_to: 'start' });
