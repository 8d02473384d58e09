export interface Product {
  name: string;
  inStock: boolean;
}

export function BuyButton({ product }: { product: Product }) {
  return <button type="submit">Buy {product.name}</button>;
}
