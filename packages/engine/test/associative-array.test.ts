import fc from 'fast-check';
import { AssociativeArray } from '@honeybush/engine';

const NAMES = ['ab', 'Ab', 'AB', 'xab', 'XAb', 'é', 'É'];
const recipe = fc.record({ caseSensitive: fc.boolean(), names: fc.array(fc.constantFrom(...NAMES)) });

function make({ caseSensitive, names }: { caseSensitive: boolean; names: string[] }, first: number) {
  const table = Object.assign(new AssociativeArray(), { caseSensitive });
  names.forEach((name, index) => table.set(name, first + index));
  return table;
}

const seen = (table: AssociativeArray) => [table.entries(), NAMES.map((name) => table.get(name))];

test('setting all of another array is setting each of its names, in any mix of spellings and modes', () => {
  fc.assert(
    fc.property(recipe, recipe, (target, source) => {
      const other = make(source, 100);
      const oneByOne = make(target, 0);
      for (const [name, value] of other.entries()) oneByOne.set(name, value);
      expect(seen(make(target, 0).setAll(other))).toEqual(seen(oneByOne));
    }),
    { seed: 1, numRuns: 500 },
  );
});
