export const count = (number) => Math.round(number).toLocaleString('en');

export const times = (ratio) =>
  `${ratio < 100 ? ratio.toFixed(ratio < 10 ? 2 : 1) : count(ratio)}×`;

export const heading = (text) => console.log(`\n${text}`);

export function row(name, { seconds, megabytes }, remark = '') {
  const memory = Number.isFinite(megabytes) ? `${count(megabytes)} MB` : '';
  const cells = [
    name.padEnd(40),
    `${seconds.toFixed(3)} s`.padStart(9),
    memory.padStart(8),
    remark,
  ];
  console.log(`  ${cells.join('  ').trimEnd()}`);
}

export const target = (text, met) => console.log(`  ${met ? 'met' : 'MISSED'}: ${text}`);
