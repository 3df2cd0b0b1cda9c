import PerfectScrollbar from 'perfect-scrollbar';
import 'perfect-scrollbar/css/perfect-scrollbar.css';

// It watches no sizes: a page that changes them has to call update().
export const bar = new PerfectScrollbar('.list');
