import { readdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { folderWith } from '../testing.ts';
import { inCache } from './cache.ts';
import { condaForge } from './conda-forge.ts';
import { fallbackRuntime } from './fallback.ts';
import { npmRepack } from './npm-repack.ts';

const fromCondaForge = vi.spyOn(condaForge, 'unpack');
const fromNpm = vi.spyOn(npmRepack, 'unpack');
const said = vi.spyOn(console, 'error');

const sourceUsed = async (isRetryDue: boolean) =>
  readFileSync((await fallbackRuntime(isRetryDue)).executablePath, 'utf8');

beforeEach(() => {
  vi.resetAllMocks();
  said.mockReturnValue();
  vi.stubEnv('XDG_CACHE_HOME', folderWith());
  fromCondaForge.mockResolvedValue(folderWith({ electron: 'conda-forge' }));
  fromNpm.mockResolvedValue(folderWith({ electron: 'npm' }));
});

test('conda-forge comes before the repack, and is downloaded once', async () => {
  expect([await sourceUsed(false), await sourceUsed(true)]).toEqual(['conda-forge', 'conda-forge']);
  expect(fromCondaForge).toHaveBeenCalledOnce();
  expect(fromNpm).not.toHaveBeenCalled();
});

test('a failure at conda-forge is reported, leaves nothing behind and leads to the repack', async () => {
  fromCondaForge.mockRejectedValue(new Error('wrong hash'));
  expect(await sourceUsed(true)).toBe('npm');
  expect(said.mock.calls.join('\n')).toMatch(/conda-forge: wrong hash/);
  expect(readdirSync(inCache())).toEqual([`electron-${npmRepack.version}`]);
});

test('conda-forge takes over from the repack at the next retry, for good', async () => {
  fromCondaForge.mockRejectedValueOnce(new Error('no route'));
  const used = [await sourceUsed(true), await sourceUsed(false), await sourceUsed(true), await sourceUsed(false)];
  expect(used).toEqual(['npm', 'npm', 'conda-forge', 'conda-forge']);
});
