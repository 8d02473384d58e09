import { BuyButton, type Product } from '@example/ui';

export function Offer({ product }: { product: Product }) {
  return <form>{product.inStock && <BuyButton product={product} />}</form>;
}
