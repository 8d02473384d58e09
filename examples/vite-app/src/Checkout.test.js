import { expect, test } from 'vitest';
import { add, withVat } from './Checkout.jsx';

test('VAT is rounded to whole cents', () => expect(withVat(99)).toBe(119));

test('prices add up', () => expect(add(119, 60)).toBe(179));
