const lines = require('node:fs').readFileSync(0, 'utf8').split('\n');
console.log(lines.filter((line) => line.includes('moken')).join('\n'));
