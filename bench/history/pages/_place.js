// Where an area stands, and how it is styled. Each word of the page's query is a class of `_place.css`.
import './_place.css';

export const query = new URLSearchParams(location.search);
export const root = document.querySelector('#root');
export const dir = query.get('dir') ?? 'ltr';

document.documentElement.dir = dir;
for (const [word, value] of query) if (!value) document.body.classList.add(word);
if (query.has('height')) root.style.height = `${query.get('height')}px`;
