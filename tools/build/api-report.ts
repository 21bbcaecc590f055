/** Writes api/, the report of the public API, from the last build. With --check it fails if the report is out of date. */
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { globSync } from 'tinyglobby';
import { DECLARATIONS } from './declarations.js';
import { entryPoints } from './manifest.js';

/** Ignored by git, and in the checkout, so that dependencies resolve. */
const SCRATCH = resolve('tools/build/generated');

/** The generated classes are made of the types in the last. */
const REPORTS = [...entryPoints, { name: 'generated-classes', module: 'src/schemas/thing-types' }];

/**
 * Copies the declarations, with the generated ones as a package of their own. The report then refers to the
 * vocabulary's thousands of names, which its pinned release fixes, and does not list them.
 */
function copyDeclarations(folder: string): void {
  for (const file of globSync('**/*.d.ts', { cwd: DECLARATIONS })) {
    const generated = file.includes('/generated/');
    const copy = join(folder, generated ? `node_modules/generated/${basename(file)}` : file);
    const text = readFileSync(join(DECLARATIONS, file), 'utf8').replace(
      /(?<=['"])[\w./-]*\/(?=generated\/)/g,
      '',
    );
    mkdirSync(join(copy, '..'), { recursive: true });
    writeFileSync(copy, text);
  }
  cpSync('package.json', join(folder, 'package.json'));
}

function configFor(name: string, entry: string, folder: string): ExtractorConfig {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
    skipLibCheck: true,
  };
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, entry),
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

const check = process.argv.includes('--check');
mkdirSync(SCRATCH, { recursive: true });
const folder = mkdtempSync(join(SCRATCH, 'api-'));
try {
  copyDeclarations(folder);
  const configs = REPORTS.map(({ name, module }) => configFor(name, `${module}.d.ts`, folder));
  const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
  const compilerState = CompilerState.create(configs[0]!, { additionalEntryPoints });
  const results = configs.map((config) =>
    Extractor.invoke(config, { compilerState, localBuild: !check, printApiReportDiff: check }),
  );
  if (results.some(({ succeeded }) => !succeeded)) {
    console.error(
      'The public API differs from api/. If that is meant, run "npm run api" and commit the result.',
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
