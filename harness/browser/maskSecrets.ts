const MASK = '***';
/** The last word of a parameter's name, as in `access_token`, `apiKey` or `X-Amz-Signature`. */
const SECRET_NAME =
  /(token|secret|passw(or)?d|passcode|signature|credentials?|authorization|api[-_]?key|sess(ion)?[-_]?id)$|(^|[-_.])(key|pwd?|pass|sig|auth|jwt|code|otp|sid|session|ticket)$/i;
const JSON_WEB_TOKEN = /eyJ[\w-]+\.[\w-]+\.[\w-]*/g;

/** Takes passwords and tokens out of an address, or out of a text that has one. */
export function maskSecrets(text: string): string {
  return text
    .replace(
      /(\/\/)([^/?#\s:]*:)?[^/?#\s]*@/g,
      (_all, start: string, user: string = '') => `${start}${user}${MASK}@`,
    )
    .replace(/([?#&;])([^=?#&;\s]+)=([^#&;\s]+)/g, (all, start: string, name: string) =>
      SECRET_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1_$2')) ? `${start}${name}=${MASK}` : all,
    )
    .replace(JSON_WEB_TOKEN, MASK);
}
