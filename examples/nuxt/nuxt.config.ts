const decorators = { compilerOptions: { experimentalDecorators: true } };

export default defineNuxtConfig({
  compatibilityDate: '2026-12-01',
  typescript: { tsConfig: decorators },
  nitro: { esbuild: { options: { tsconfigRaw: decorators } }, typescript: { tsConfig: decorators } },
});
