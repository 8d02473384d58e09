const VAT = 0.2;

export function Checkout({ prices }) {
  const total = prices
    .map(/* @t(withVat) */ (net) => Math.round(net * (1 + VAT)))
    .reduce(/* @t(add) */ (sum, price) => sum + price, 0);
  return (
    <button
      onClick={() => {
        throw new Error('The till is closed.');
      }}
    >
      Pay {total} cents
    </button>
  );
}
