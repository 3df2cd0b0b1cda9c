import { openApi } from '../../shared/api.js';

window.Redoc.init(openApi(20), {}, document.getElementById('app'));
