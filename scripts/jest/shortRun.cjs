// In a run of a few seconds, V8 spends more on optimising than that saves, and takes the other worker's core for it.
'use strict';
require('node:v8').setFlagsFromString('--no-turbo-inlining --interrupt-budget=250000');
