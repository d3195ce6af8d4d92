/** Follows the literal text of a template, to know where escaping for HTML protects nothing. */

const SCRIPT_TYPE = /\btype\s*=\s*["']?(?!["']|module|(?:text|application)\/javascript)/i;
const TOKEN = /<script\b[^<>]*>|<\/script|\\.|["'`\n]/gis;

export class Markup {
  private inScript = false;
  private quote: string | undefined;

  /** In a script and outside its strings, `alert(1)` needs no character that escaping would change. */
  get expectsCode(): boolean {
    return this.inScript && this.quote === undefined;
  }

  read(text: string): void {
    for (const [token] of text.matchAll(TOKEN)) {
      if (token.startsWith("<")) {
        this.inScript = token.endsWith(">") && !SCRIPT_TYPE.test(token);
        this.quote = undefined;
      } else if (token === this.quote || (token === "\n" && this.quote !== "`")) {
        this.quote = undefined;
      } else if ("\"'`".includes(token)) {
        this.quote ??= token;
      }
    }
  }
}
