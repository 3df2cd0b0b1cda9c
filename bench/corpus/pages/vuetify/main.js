import { heading, paragraph, times } from '../../shared/text.js';

const data = () => ({
  links: times(35, heading),
  cards: times(50, (n) => ({ title: heading(n), text: paragraph(n) })),
});
window.Vue.createApp({ data }).use(window.Vuetify.createVuetify()).mount('#app');
