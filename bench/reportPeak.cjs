// Loaded before a measured command: prints the most memory that it held, in KiB.
const { readFileSync } = require('node:fs');

// On Linux, maxRSS starts at the parent's figure.
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;

process.on('exit', () => process.stderr.write(`peak ${peak()}`));
