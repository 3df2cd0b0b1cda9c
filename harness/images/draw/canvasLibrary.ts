import type * as Canvas from '@napi-rs/canvas';
import { requireLazily } from '../../base/files/requireLazily.js';

/** Left as it is for a host program that draws with it too; we only use faces that we register. */
export const canvasLibrary = requireLazily<typeof Canvas>('@napi-rs/canvas');
