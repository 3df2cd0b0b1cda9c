import { serve } from '../rig/serve.js';
import { AnchorAdapter } from './AnchorAdapter.js';
import type { Request } from './requests.js';

await serve<Request>(async () => {
  const adapter = await AnchorAdapter.start();
  return (request) => adapter.answer(request);
});
