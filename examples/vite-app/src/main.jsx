import { createRoot } from 'react-dom/client';
import { Cart } from './Cart.jsx';
import { Checkout } from './Checkout.jsx';

createRoot(document.getElementById('root')).render(
  <>
    <Cart />
    <Checkout prices={[99, 50]} />
  </>,
);
