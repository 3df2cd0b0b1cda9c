import { createRoot } from 'react-dom/client';
import dayjs from 'dayjs';
import { Calendar, dayjsLocalizer } from 'react-big-calendar';
import 'react-big-calendar/lib/css/react-big-calendar.css';
import { pick, times, words } from '../../shared/text.js';

const events = times(35, (n) => {
  const day = 2 + (n % 7);
  const hour = 5 + pick(n, 16);
  return {
    title: words(n, 3),
    start: new Date(2025, 2, day, hour),
    end: new Date(2025, 2, day, hour + 2),
  };
});

createRoot(document.getElementById('app')).render(
  <Calendar
    localizer={dayjsLocalizer(dayjs)}
    events={events}
    defaultView="week"
    defaultDate={new Date(2025, 2, 3)}
  />,
);
