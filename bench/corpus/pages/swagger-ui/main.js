import { openApi } from '../../shared/api.js';

window.SwaggerUIBundle({ dom_id: '#app', spec: openApi(20), validatorUrl: null });
