import type { Plugin } from 'vite';
import { SECURITY_POLICY } from '../../security-policy.ts';

/** Puts the policy in the page itself, since a static host may not send headers. The dev server needs inline scripts. */
export const securityPolicy = (): Plugin => ({
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}" />\n    <title>`),
});
