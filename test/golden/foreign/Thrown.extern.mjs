let balance = 100;

export function withdraw(amount) {
  if (amount > balance) throw new RangeError(`only ${balance} is left`);
  return (balance -= amount);
}
