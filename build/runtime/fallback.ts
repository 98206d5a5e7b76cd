// An Electron for networks that reach only package registries.
import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../run.ts';
import { ensureFolder, inCache } from './cache.ts';
import { condaForge } from './conda-forge.ts';
import type { FallbackSource } from './fallback-source.ts';
import { npmRepack } from './npm-repack.ts';
import type { Runtime } from './runtime.ts';

export const hasFallback = (): boolean => process.platform === 'linux' && process.arch === 'x64';

const folderOf = ({ version }: FallbackSource): string => inCache(`electron-${version}`);

async function installed(source: FallbackSource): Promise<Runtime> {
  const folder = folderOf(source);
  await ensureFolder(folder, async (draft) => {
    const scratch = join(draft, 'download');
    await mkdir(scratch);
    const unpacked = await source.unpack(scratch);
    for (const name of await readdir(unpacked)) await rename(join(unpacked, name), join(draft, name));
    await rm(scratch, { recursive: true });
  });
  return { kind: 'fallback', version: source.version, folder, executablePath: join(folder, 'electron') };
}

/** conda-forge's if it can be had. Once the repack is there, conda-forge is asked again only when a retry is due. */
export async function fallbackRuntime(isRetryDue: boolean): Promise<Runtime> {
  if (isRetryDue || existsSync(folderOf(condaForge)) || !existsSync(folderOf(npmRepack))) {
    try {
      return await installed(condaForge);
    } catch (error) {
      console.error(`Electron could not be taken from conda-forge: ${messageOf(error)}`);
    }
  }
  return installed(npmRepack);
}
