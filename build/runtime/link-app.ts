import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, link, mkdir, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { filesUnder } from '../bundle/output.ts';
import { ensureFolder } from './cache.ts';
import type { Runtime } from './runtime.ts';

const COPY_NAME = /^[0-9a-f]{16}$/;

async function removeCopiesOfDeletedApps(copies: string): Promise<void> {
  for (const name of await readdir(copies)) {
    const isOrphan = COPY_NAME.test(name) && !existsSync(join(copies, name, 'resources', 'app'));
    if (isOrphan) await rm(join(copies, name), { recursive: true, force: true });
  }
}

/**
 * A runtime without Electron's default app runs only the one at resources/app, so each app folder gets a copy with its
 * own link there. The copy is made of hard links: they take no space, and Electron would see through symbolic ones.
 * Gives the copy's executable.
 */
export async function linkApp(runtime: Runtime, appFolder: string): Promise<string> {
  const app = await realpath(appFolder);
  const copies = `${runtime.folder}-apps`;
  const copy = join(copies, createHash('sha256').update(app).digest('hex').slice(0, 16));
  await ensureFolder(copy, async (draft) => {
    await removeCopiesOfDeletedApps(copies);
    for (const source of await filesUnder(runtime.folder)) {
      const target = join(draft, relative(runtime.folder, source));
      await mkdir(dirname(target), { recursive: true });
      await link(source, target).catch(() => copyFile(source, target));
    }
    await mkdir(join(draft, 'resources'), { recursive: true });
    await symlink(app, join(draft, 'resources', 'app'));
  });
  return join(copy, basename(runtime.executablePath));
}
