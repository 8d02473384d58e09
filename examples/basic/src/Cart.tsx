import { useEffect } from 'react';
import type { Item } from './item';

// This file has three bugs on purpose.
export function Cart({ items, owner }: { items: Item[]; owner: string }) {
  useEffect(() => {
    document.title = `${owner}'s cart`;
  }, []);

  return (
    <ul>
      {items.map((item) => (
        <li>
          {item.name}
          {item.discount && <em>on sale</em>}
        </li>
      ))}
    </ul>
  );
}
