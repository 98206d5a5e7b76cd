import { mkdir, stat, writeFile } from 'node:fs/promises';
import { ensureSystemPackages } from '../setup/system-packages.ts';
import { inCache } from './cache.ts';
import { fallbackRuntime, hasFallback } from './fallback.ts';
import { downloadOfficialRuntime, installedOfficialRuntime } from './official.ts';
import type { Runtime } from './runtime.ts';

/** A blocked download can take minutes to fail, which is too long to wait at every launch. */
const RETRY_AFTER_MS = 60 * 60_000;

const failureRecord = (): string => inCache('official-download-failed');

async function failedRecently(): Promise<boolean> {
  const record = await stat(failureRecord()).catch(() => undefined);
  return record !== undefined && Date.now() - record.mtimeMs < RETRY_AFTER_MS;
}

async function tryDownload(): Promise<Runtime | undefined> {
  const result = downloadOfficialRuntime();
  if (!('failure' in result)) return result;
  const message = `The official Electron could not be downloaded: ${result.failure}`;
  if (!hasFallback()) throw new Error(message);
  console.error(message);
  await mkdir(inCache(), { recursive: true });
  await writeFile(failureRecord(), `${message}\n`);
  return undefined;
}

/** The official Electron, or the fallback if that cannot be downloaded. */
export async function obtainRuntime(): Promise<Runtime> {
  await ensureSystemPackages('electron');
  const isRetryDue = !(await failedRecently());
  const official = installedOfficialRuntime() ?? (isRetryDue ? await tryDownload() : undefined);
  if (official) return official;
  const fallback = await fallbackRuntime(isRetryDue);
  console.error(`Using the fallback runtime, Electron ${fallback.version}, which gets no security fixes.`);
  return fallback;
}
