import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const MODULE = fileURLToPath(new URL('../../../..', import.meta.url));
export const ROOT = join(MODULE, '..');
export const GOLDEN = join(ROOT, 'intarsia-core/src/test/resources/org/intarsia/golden');
export const VERSION = readFileSync(join(ROOT, 'pom.xml'), 'utf8').match(/<version>(.*?)</)[1];
export const TARBALL = join(MODULE, `target/intarsia-${VERSION}.tgz`);

/** A project outside the checkout, in which prepare.js installs the package and writes the test files. */
export const PROJECT = join(tmpdir(), `intarsia-web-${createHash('sha256').update(ROOT).digest('hex').slice(0, 12)}`);

export const bytesOf = (name) => readFileSync(join(PROJECT, name));

/** Runs the command in the project, where there is no desktop unless the caller names one. */
export function intarsia(words, environment = {}) {
  const launcher = join(ROOT, `intarsia-cli/target/dist/intarsia-${VERSION}/bin/intarsia`);
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', JAVA_OPTS: '-XX:TieredStopAtLevel=1', ...environment };
  return execFileSync(launcher, words, { cwd: PROJECT, env, stdio: 'pipe' });
}
