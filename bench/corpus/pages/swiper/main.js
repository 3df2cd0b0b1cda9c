import Swiper from 'swiper/bundle';
import 'swiper/swiper-bundle.css';
import { colour, heading, paragraph, repeat } from '../../shared/text.js';

document.querySelector('.swiper-wrapper').innerHTML = repeat(
  12,
  (n) => `<div class="swiper-slide" style="background: ${colour(n)}">
  <h2>${heading(n)}</h2><p>${paragraph(n)}</p></div>`,
);
window.swiper = new Swiper('.swiper', {
  slidesPerView: 3,
  spaceBetween: 30,
  mousewheel: true,
  keyboard: true,
  navigation: { nextEl: '.swiper-button-next', prevEl: '.swiper-button-prev' },
  scrollbar: { el: '.swiper-scrollbar', draggable: true },
});
