import { copyFileSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';
import { refuseVersion } from './versions.js';

const INSTALL_JDK =
  'Install a JDK, version 17 or later and not a headless one (Debian and Ubuntu: apt-get install openjdk-17-jdk).';
const INSTALL_MAVEN = 'Install Maven (Debian and Ubuntu: apt-get install maven).';
const INSTALL_XVFB = 'Install Xvfb (Debian and Ubuntu: apt-get install xvfb), or set DISPLAY.';

/** Where Maven leaves the jar, in the folder that it runs in. */
const LANTERNA_JAR = join('target', 'lanterna.jar');

const JVM_OPTIONS = [
  // The stack tells the library's exceptions from the adapter's.
  '-XX:-OmitStackTraceInFastThrow',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  // The JVM's own warnings would go to standard output.
  '-Xlog:disable',
  '-Xlog:all=warning:stderr',
];

/** No public API gives a bar's parts. Only the packages that this platform has are opened. */
const DESKTOP_OPTIONS = [
  'java.awt',
  'javax.swing.plaf.basic',
  'javax.swing.plaf.metal',
  'sun.awt',
  ...(process.platform === 'linux' ? ['sun.awt.X11'] : []),
]
  .map((name) => `--add-opens=java.desktop/${name}=ALL-UNNAMED`)
  .concat('-Dsun.java2d.uiScale=1', '-Dswing.defaultlaf=javax.swing.plaf.metal.MetalLookAndFeel');

function sourceFiles(withLanterna: boolean): string[] {
  const folder = packagePath('adapters', 'java', 'src');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.java') && (withLanterna || !file.includes('lanterna')))
    .toSorted()
    .map((file) => join(folder, file));
}

function compile(folder: string, sources: readonly string[], classPath: string): void {
  const options = ['--release', '17', '-encoding', 'UTF-8', '-cp', classPath, '-d', 'classes'];
  runSetupStep(requireProgram('javac', INSTALL_JDK), [...options, ...sources], folder, INSTALL_JDK);
}

async function desktopOptions(isHeadless: boolean): Promise<string[]> {
  if (!isHeadless && process.platform === 'linux' && !process.env.DISPLAY)
    requireProgram('Xvfb', INSTALL_XVFB);
  const sources = sourceFiles(false);
  const folder = await cached('java', sources, (into) => compile(into, sources, '.'));
  return [
    ...(isHeadless ? ['-Djava.awt.headless=true'] : DESKTOP_OPTIONS),
    '-cp',
    join(folder, 'classes'),
  ];
}

async function lanternaOptions(version: string | undefined): Promise<string[]> {
  const pom = packagePath('adapters', 'java', 'pom.xml');
  const sources = sourceFiles(true);
  const chosen = version ? [`-Dlanterna.version=${version}`] : [];
  const name = version ? `lanterna-${version}` : 'lanterna';
  const folder = await cached(name, [pom, ...sources], (into) => {
    copyFileSync(pom, join(into, 'pom.xml'));
    runSetupStep(
      requireProgram('mvn', INSTALL_MAVEN),
      ['--batch-mode', '--quiet', ...chosen, 'dependency:copy-dependencies'],
      into,
      'Maven must be able to fetch Lanterna.',
    );
    compile(into, sources, LANTERNA_JAR);
  });
  return ['-cp', [join(folder, 'classes'), join(folder, LANTERNA_JAR)].join(delimiter)];
}

export const prepare: Prepare = async (subject, version) => {
  if (subject !== 'lanterna')
    refuseVersion(subject, version, 'To test another JDK, put its bin folder first on the PATH.');
  const command = requireProgram('java', INSTALL_JDK);
  const options = await (subject === 'lanterna'
    ? lanternaOptions(version)
    : desktopOptions(subject === 'swing-springlayout'));
  return { command, args: [...JVM_OPTIONS, ...options, 'scrollproof.Main', subject] };
};
