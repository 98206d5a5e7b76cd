import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../testing.ts';
import { checkSha256 } from './checksum.ts';

const SHA256_OF_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

test('a download is accepted only with the expected hash', async () => {
  const folder = folderWith({ right: 'abc', wrong: 'abd' });
  await expect(checkSha256(join(folder, 'right'), SHA256_OF_ABC)).resolves.toBeUndefined();
  await expect(checkSha256(join(folder, 'wrong'), SHA256_OF_ABC)).rejects.toThrow('is not used');
});
