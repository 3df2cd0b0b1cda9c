import EmblaCarousel from 'embla-carousel';
import { WheelGesturesPlugin } from 'embla-carousel-wheel-gestures';
import { colour, heading, paragraph, repeat } from '../../shared/text.js';

document.querySelector('.embla__container').innerHTML = repeat(
  12,
  (n) => `<div class="embla__slide" style="background: ${colour(n)}">
  <h2>${heading(n)}</h2><p>${paragraph(n)}</p></div>`,
);
EmblaCarousel(document.querySelector('.embla'), { loop: false }, [WheelGesturesPlugin()]);
