import { pick, times, words } from '../../shared/text.js';

const events = times(35, (n) => {
  const day = 2 + (n % 7);
  const hour = 6 + pick(n, 15);
  return {
    title: words(n, 3),
    start: new Date(2025, 2, day, hour),
    end: new Date(2025, 2, day, hour + 1, 30 * pick(n, 3)),
  };
});
new window.FullCalendar.Calendar(document.getElementById('app'), {
  initialView: 'timeGridWeek',
  initialDate: '2025-03-03',
  height: 740,
  events,
}).render();
