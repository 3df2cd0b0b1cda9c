import { createRoot } from 'react-dom/client';
import { Tree } from 'react-arborist';
import { heading, times, words } from '../../shared/text.js';

const data = times(40, (folder) => ({
  id: `${folder}`,
  name: heading(folder),
  children: times(20, (file) => ({
    id: `${folder}.${file}`,
    name: `${folder}.${file} ${words(folder * 20 + file, 2)}`,
  })),
}));

createRoot(document.getElementById('app')).render(
  <Tree initialData={data} width={480} height={700} />,
);
