const SAFE_LINK = /^(?!(javascript|data|vbscript|blob):)/;

/** `uri` if it is safe to navigate to; links that would run script or carry a document are refused. */
export function safeLink(uri: string): string | undefined {
  // The URL parser sees through the letter case, tabs and control characters that could hide a scheme.
  const base = 'https://localhost/';
  return uri && URL.canParse(uri, base) && SAFE_LINK.test(new URL(uri, base).protocol) ? uri : undefined;
}

/** A URI that the browser can fetch. `ms-appx:///` is the folder that the app is served from. */
export function webUri(uri: string): string {
  return uri.replace(/^ms-appx(-web)?:\/+/i, '').replace(/\\/g, '/');
}
