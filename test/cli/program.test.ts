import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { runCli } from '../support/cli.js';
import { listen } from '../support/servers.js';
import { page, site } from './site.js';

function startCommand(...args: string[]) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'tools/cli/main.ts', ...args]);
  onTestFinished(() => void child.kill());
  return child;
}

describe('the entity-ld command', () => {
  it('prints its help and version on standard output', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
    expect(await runCli(['--help'])).toEqual({
      code: 0,
      stdout: expect.stringMatching(/extract.*check.*serve/s),
      stderr: '',
    });
  });

  it.each([
    ['', 'Usage:'],
    ['chek', 'Did you mean check?'],
    ['check', 'missing required argument'],
    ['check - --base shop', 'Give an absolute URL'],
    ['check - --timeout soon', 'Give a number of seconds'],
    ['check - --charset klingon', 'Give the name of an encoding'],
    ['check - --max-bytes 3', 'more than 3 bytes'],
    ['check ftp://site.test/', 'not an http or https URL'],
    ['extract - --format xml', 'Allowed choices are'],
    ['extract - --type (', 'Invalid regular expression'],
    ['serve --port 70000', 'from 0 to 65535'],
  ])('exits with 2 and no stack trace for "%s"', async (line, message) => {
    const { code, stderr } = await runCli(line.split(' ').filter(Boolean), { stdin: '<p>Hello' });
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('does not pass a folder without pages', async () => {
    expect(await runCli(['check', site({ 'a.txt': '' })])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('has no .html'),
    });
  });

  it('does not pass an empty page', async () => {
    expect(await runCli(['check', '-'])).toMatchObject({
      code: 2,
      stderr: 'error: <stdin>: The input is empty.\n',
    });
  });

  it('says when the port is taken', async () => {
    const { port } = new URL(await listen(() => {}));
    expect(await runCli(['serve', '--port', port])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('The port is in use.'),
    });
  });

  it('serves on loopback, and hands its options to the service', async () => {
    const [notice] = await once(startCommand('serve', '--port', '0', '--allow-private').stderr, 'data');
    const [service] = /http:\/\/127\.0\.0\.1:\d+/.exec(notice)!;
    const origin = await listen((_request, response) => response.end(page({ '@type': 'Person' })));
    expect((await (await fetch(`${service}/extract?url=${origin}`)).json())['@type']).toBe('Person');
  });

  it('ends quietly when its reader stops reading, but does not call that a pass', async () => {
    const child = startCommand('check', '-');
    child.stdout.destroy();
    child.stdin.end(page({ '@type': 'Course' }));
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([code, stderr]).toEqual([141, '']);
  });
});
