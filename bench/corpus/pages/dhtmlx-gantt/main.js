import { gantt } from 'dhtmlx-gantt';
import 'dhtmlx-gantt/codebase/dhtmlxgantt.css';
import { heading, pick, times } from '../../shared/text.js';

gantt.init('app');
gantt.parse({
  data: times(120, (id) => ({
    id,
    text: heading(id),
    start_date: new Date(2025, 2, 1 + Math.floor(id / 3)),
    duration: 2 + pick(id, 8),
    progress: pick(id, 10) / 10,
  })),
  links: times(40, (id) => ({ id, source: id * 3 - 2, target: id * 3, type: '0' })),
});
