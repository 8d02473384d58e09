import { useState } from 'react';

const FRUIT = ['Apples', 'Pears', 'Plums', 'Cherries'];

export function Cart() {
  const [count, setCount] = useState(2);
  const items = FRUIT.slice(0, count);
  return (
    <main>
      <h1>Cart</h1>
      <ul>
        {items.map((item) => (
          <li>{item}</li>
        ))}
      </ul>
      <hr></hr>
      <button onClick={() => setCount(count + 1)}>Add fruit</button>
    </main>
  );
}
