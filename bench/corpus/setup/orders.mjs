import { adjective, noun, number, sentence, times } from './words.mjs';

const CITIES = 'Accra Bergen Cusco Dublin Kyoto Lisbon Nairobi Perth Quebec Tallinn'.split(' ');
const STATES = 'placed paid packed shipped delivered returned'.split(' ');

/**
 * The rows of a wide table. No value holds a comma or a quote.
 * @param {number} count
 */
export function orders(count) {
  return times(count, (row) => ({
    id: row + 1,
    reference: `ORD-${100_000 + row}`,
    customer: `${adjective(row)}.${noun(row)}@example.com`,
    placed: new Date(Date.UTC(2024, 0, 1 + Math.floor(row / 9))).toISOString().slice(0, 10),
    status: STATES[number(row, STATES.length)],
    origin: CITIES[number(row * 3, CITIES.length)],
    destination: CITIES[number(row * 5 + 1, CITIES.length)],
    product: `${adjective(row * 7)} ${noun(row * 7)}`,
    quantity: 1 + number(row, 40),
    unit_price: number(row, 20_000) / 100,
    discount_percent: number(row, 4) * 5,
    weight_grams: 50 + number(row * 2, 9000),
    tracking_number: `TRK${1e9 + number(row, 1e9)}`,
    note: sentence(row),
  }));
}
