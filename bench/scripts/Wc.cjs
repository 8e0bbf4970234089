const text = require('node:fs').readFileSync(0, 'utf8');
console.log([text.split('\n').length - 1, text.split(/\s+/).filter(Boolean).length, text.length].join(' '));
