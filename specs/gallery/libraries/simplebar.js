import SimpleBar from 'simplebar';
import 'simplebar/dist/simplebar.css';

export const bar = new SimpleBar(document.querySelector('.list'));
