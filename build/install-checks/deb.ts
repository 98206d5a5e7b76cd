import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { MIME_TYPE } from '../package/config.ts';
import { check } from './checklist.ts';
import { convertDump } from './dump.ts';
import type { NewUser } from './new-user.ts';
import { isRenderer, isSandboxed } from './processes.ts';
import { windowTitled } from './windows.ts';

const FOLDER = 'Mes répertoires';
const FIRST = 'Amis de Zoë';
const SECOND = 'Café crème';

const book = (name: string): string => `${FOLDER}/${name}.phb`;

export async function checkFiles(user: NewUser): Promise<void> {
  await check('the desktop entry is valid', () => {
    assert.equal(user.run('desktop-file-validate', '/usr/share/applications/phonebook.desktop'), '');
  });
  await check('the sandbox helper is setuid root', () => {
    const { mode, uid } = statSync('/opt/phonebook/chrome-sandbox');
    assert.deepEqual({ mode: mode & 0o7777, uid }, { mode: 0o4755, uid: 0 });
  });
  await check('the fuses are set', async () => {
    const wire = await getCurrentFuseWire('/opt/phonebook/phonebook');
    const state = (fuse: FuseV1Options) => String.fromCharCode(Number(wire[fuse]));
    assert.equal(state(FuseV1Options.EnableNodeOptionsEnvironmentVariable), '0');
    assert.equal(state(FuseV1Options.EnableNodeCliInspectArguments), '0');
    assert.equal(state(FuseV1Options.GrantFileProtocolExtraPrivileges), '0');
    assert.equal(state(FuseV1Options.OnlyLoadAppFromAsar), '1');
  });
}

export async function checkCommand(user: NewUser): Promise<void> {
  user.run('mkdir', FOLDER);
  await check('phb is on the PATH and converts a dump', () => convertDump(user, 'phb', book(FIRST)));
  await check('phb needs no Node', () => {
    user.run('env', 'PATH=/nonexistent', '/usr/bin/phb', 'convert', book(FIRST), book(SECOND));
    user.run('phb', 'check', book(SECOND));
  });
}

export async function checkAssociation(user: NewUser): Promise<void> {
  const typeOf = (file: string) => /content-type: (.*)/.exec(user.run('gio', 'info', '-a', 'standard::*', file))?.[1];
  await check('a book is recognised by its extension', () => {
    user.write('no signature.phb', 'plain text');
    assert.equal(typeOf('no signature.phb'), MIME_TYPE);
  });
  await check('a book is recognised by its signature', () => {
    user.run('cp', book(FIRST), 'no extension');
    assert.equal(typeOf('no extension'), MIME_TYPE);
  });
  const first = await check('gio open starts the app on a book with spaces and accents in its path', () => {
    user.start('gio', 'open', book(FIRST));
    return windowTitled(FIRST);
  });
  await check('the window belongs to the desktop entry', () => assert.equal(first.className, 'phonebook'));
  await check('the renderer is sandboxed', () => {
    const renderers = user.processes().filter(isRenderer);
    assert.deepEqual(new Set(renderers.map(isSandboxed)), new Set([true]));
  });
  await check('gio open hands a second book to the running app', async () => {
    user.start('gio', 'open', book(SECOND));
    assert.equal((await windowTitled(SECOND)).processId, first.processId);
  });
  await user.endPrograms();
}
