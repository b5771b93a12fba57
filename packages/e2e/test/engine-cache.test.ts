import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createProject, type Files, spec } from '@honeybush/e2e';

const plain = (word: string) => `function plain()
  twice = function(text)
    return text + text
  end function
#if LOUD
  return UCase(twice("${word}"))
#else
  return twice("${word}")
#end if
end function`;
const card = (field: string, word: string) => `<?xml version="1.0" ?>
<component name="Card" extends="Group">
  <interface><field id="label" type="string" value="${field}" /></interface>
  <script type="text/brightscript"><![CDATA[
    sub init()
      m.top.id = "${word}"
    end sub
  ]]></script>
</component>`;
const words = `@it("prints")
sub _()
  card = CreateObject("roSGNode", "Card")
  print [plain(), built(), card.label, card.id].Join(" ");
end sub`;

const files = {
  manifest: 'title=Test\nbs_const=LOUD=false\n',
  'source/plain.brs': plain('a'),
  'source/built.bs': 'function built()\n  return `b`\nend function',
  'components/Card.xml': card('c', 'd'),
  'source/words.spec.bs': spec('Words', words),
} satisfies Files;
const project = createProject(files);
const folder = 'node_modules/.cache/honeybush';

const cached = (extension: string) =>
  `${folder}/${readdirSync(project.path(folder)).find((name) => name.endsWith(extension))}`;
const bytesOf = (extension: string) => readFileSync(project.path(cached(extension)));
/** A file that is written again gets a new inode and time. */
const stamps = () =>
  readdirSync(project.path(folder)).map((name) => {
    const { ino, mtimeMs } = statSync(project.path(`${folder}/${name}`));
    return { name, ino, mtimeMs };
  });

async function printed(...args: string[]) {
  const { suites } = await project.report(args);
  return suites.flatMap(({ tests }) => tests.map(({ failure, output }) => failure?.message ?? output)).join();
}

afterEach(() => project.write(files));

test('--no-cache writes nothing', async () => {
  expect(await printed('--no-cache')).toBe('aa b c d');
  expect(project.exists('node_modules/.cache')).toBe(false);
});

test('two runs at once leave a cache to which a third has nothing to add', async () => {
  expect(await Promise.all([printed(), printed()])).toEqual(['aa b c d', 'aa b c d']);
  const before = stamps();
  expect(before.map(({ name }) => name.replace(/^\w+/, ''))).toEqual(['.build', '.bytecode', '.notes']);
  expect(await printed()).toBe('aa b c d');
  expect(stamps()).toEqual(before);
});

test('coverage counts functions that were first compiled without counters, and from the cache too', async () => {
  const lcov = async () => {
    await printed('--coverage');
    return project.read('coverage/lcov.info');
  };
  const first = await lcov();
  expect(first).toMatch(/plain\.brs[^]*DA:2,1\nDA:3,1\n/);
  expect(await lcov()).toBe(first);
  expect(await printed()).toBe('aa b c d');
});

// The edits to code keep its length, which is all that V8 checks bytecode against.
test.each<[string, Files, string]>([
  ['a script that ships as it is', { 'source/plain.brs': plain('x') }, 'xx b c d'],
  ['a built script', { 'source/built.bs': files['source/built.bs'].replace('`b`', '`x`') }, 'aa x c d'],
  ['markup and the script inside it', { 'components/Card.xml': card('x', 'y') }, 'aa b x y'],
  ['a constant of the manifest', { manifest: 'title=Test\nbs_const=LOUD=true\n' }, 'AA b c d'],
])('sees a change to %s', async (_, change, expected) => {
  expect(await printed()).toBe('aa b c d');
  project.write(change);
  expect([await printed(), await printed()]).toEqual([expected, expected]);
});

test.each(['.notes', '.bytecode'])('a damaged %s file is made again', async (extension) => {
  await printed();
  const whole = bytesOf(extension);
  const flipped = whole.map((byte, index) => (index === whole.length >> 1 ? byte ^ 1 : byte));
  for (const content of [whole.subarray(0, 100), flipped]) {
    project.write({ [cached(extension)]: content });
    expect(await printed()).toBe('aa b c d');
    expect(bytesOf(extension).equals(content)).toBe(false);
  }
});

test('forgets the code of a file that has gone', async () => {
  project.write({ 'source/built.bs': undefined, 'source/moved.bs': files['source/built.bs'] });
  expect(bytesOf('.notes').includes('source/built.brs')).toBe(true);
  expect(await printed()).toBe('aa b c d');
  expect(bytesOf('.notes').includes('source/built.brs')).toBe(false);
});
