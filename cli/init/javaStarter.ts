import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { shellWord } from '../../harness/base/escape.js';
import { isFile } from '../../harness/base/files/findProgram.js';
import { commandWord, copies, DEFAULT_FOLDER, pathIn } from './Starter.js';
import type { Starter } from './Starter.js';
import { template } from './template.js';

const SOURCES = 'src/test/java/conformance';
const CLASS_PATH = ['target/test-classes', 'target/classes', 'target/dependency/*'];

/** Each framework's annotation, and the sign of it in a POM or a test. */
const FRAMEWORKS = [
  ['org.junit.jupiter.api.Test', /org\.junit\.jupiter/],
  ['org.testng.annotations.Test', /org\.testng/],
  ['org.junit.Test', /org\.junit\.Test|<artifactId>junit</],
] as const;

/** Among the tests of a Maven module, where it sees the library and all that it needs, or else a project of its own. */
export function javaStarter(dir?: string): Starter {
  const isGuest = isUsersModule(dir ?? '.');
  const root = dir ?? (isGuest ? '.' : DEFAULT_FOLDER);
  const pom = pathIn(root, 'pom.xml');
  const listed = `${isGuest ? `${DEFAULT_FOLDER}/` : ''}expected-failures.yaml`;
  const annotation = isGuest ? testAnnotation(root) : FRAMEWORKS[0][0];
  const files = copies(
    'java',
    ['Adapter.java', 'ToyView.java', 'Protocol.java'],
    join(root, SOURCES),
  );
  files.set(pathIn(root, `${SOURCES}/ConformanceTest.java`), testSource(annotation, listed));
  if (!isGuest) {
    files.set(pom, template('java', 'pom.xml')).set(pathIn(root, '.gitignore'), '/target\n');
  }
  const maven = `mvn -q ${pom === 'pom.xml' ? '' : `-f ${shellWord(pom)} `}`;
  const launch = (separator: string): string => {
    const classPath = commandWord(CLASS_PATH.map((part) => pathIn(root, part)).join(separator));
    // Without the flag, an exception that is thrown often loses its stack.
    return `java -XX:-OmitStackTraceInFastThrow -cp ${classPath} conformance.Protocol`;
  };
  return {
    files,
    toy: 'ToyView.java',
    expectedFailures: pathIn(root, listed),
    subject: ['--adapter', launch(delimiter)],
    subjectInJob: launch(':'),
    setup: [
      '- uses: actions/setup-java@v5',
      '  with:',
      '    distribution: temurin',
      '    java-version: 21',
    ],
    build: `${maven}test-compile dependency:copy-dependencies`,
    test: `${maven}test`,
    notes: [
      ...(annotation
        ? []
        : ['No test framework was found. If you have one, give ConformanceTest its @Test.']),
      ...(!isGuest && isFile('pom.xml')
        ? [`Add your library to ${pom}, or else name its module with --dir.`]
        : []),
    ],
  };
}

/** A parent has no sources, and the starter's own project is written anew. */
function isUsersModule(folder: string): boolean {
  const pom = join(folder, 'pom.xml');
  return (
    isFile(pom) && !/<packaging>\s*pom\b|>scrollproof-adapter</.test(readFileSync(pom, 'utf8'))
  );
}

/** A POM may inherit its framework, so the tests are looked at too. */
function testAnnotation(root: string): string | undefined {
  const folder = join(root, 'src/test/java');
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
    : [];
  const texts = [...names.map((name) => join(folder, name)), join(root, 'pom.xml')]
    .filter(isFile)
    .map((file) => readFileSync(file, 'utf8'));
  return FRAMEWORKS.find(([, sign]) => texts.some((text) => sign.test(text)))?.[0];
}

/** With no framework, Surefire runs the methods whose names start with "test". */
function testSource(annotation: string | undefined, listed: string): string {
  const source = template('java', 'ConformanceTest.java').replace('expected-failures.yaml', listed);
  return annotation
    ? source.replace(FRAMEWORKS[0][0], annotation)
    : source.replace(/^(import org\.junit.*| *@Test)\n/gm, '');
}
