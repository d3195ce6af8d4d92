/** Recognises a copy of someone else's browser library, or a bundler's output, kept among a site's own scripts. */

/** The path below a folder of static files. */
const ASSET = /(?:^|\/)(?:static|assets|public|webapp|www|wwwroot|vendors?|third[_-]?party)(\/.*\.m?js)$/i;
/** The same, for the folders whose files are served as they are. The others may hold whole packages of the project's. */
const SERVED = /(?:^|\/)(?:static|assets|public|wwwroot)(\/.*\.(?:m?js|html?))$/i;
const SCRIPT = /\.(?:m?js|ts)$/i;
const OTHERS_FOLDER = /\/(?:libs|vendors?|third[_-]?party)\//i;
/** As an archive unpacks: `editor-5.1.23`. */
const RELEASE_FOLDER = /\/[a-z][\w.-]*?[-_@]v?\d+\.\d+\.\d+[^/]*\//i;
/** A site's own code may be in one of these too. */
const SHARED_FOLDER = /\/(?:lib|plugins?|components)\//i;
/** A release comes with one of these. */
const RELEASE_FILES = ["LICENSE", "LICENSE.md", "LICENSE.txt", "license.txt", "MIT-LICENSE.txt", "bower.json"];
const OPENING_COMMENTS = /^(?:\s*(?:\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\r?\n))+/;
const HEAD_LENGTH = 3000;
const BUNDLER = /\b__webpack_require__\b|\bwebpack(?:Chunk|Jsonp)/;

type Exists = (path: string) => boolean;

/** How many of these the opening comment gives: a version, a licence, and a home or the mark that minifiers keep. */
function signsOfRelease(text: string): number {
  const banner = OPENING_COMMENTS.exec(text.slice(0, HEAD_LENGTH))?.[0] ?? "";
  const signs = [
    /\d\.\d+\.\d|\bv(?:ersion:?\s*)?\d+\.\d/i,
    /licen[cs]e|\bMIT\b/i,
    /^\s*\/\*!|https?:\/\/|\w\.(?:com|org|net|io)\b/,
  ];
  return signs.filter((sign) => sign.test(banner.replace(/https?:\/\/www\.(?:apache|gnu)\.org\S*/g, ""))).length;
}

/** Whether a folder between the served one and the file has a licence of its own. */
function isInRelease(path: string, exists: Exists): boolean {
  const below = SERVED.exec(path)?.[1] ?? "";
  const folders = [...below.matchAll(/\//g)].slice(1).map(({ index }) => path.slice(0, index - below.length));
  return folders.some((folder) => RELEASE_FILES.some((name) => exists(`${folder}/${name}`)));
}

export function isVendored(path: string, text: string, exists: Exists): boolean {
  if (isInRelease(path, exists)) return true;
  if (SCRIPT.test(path) && OTHERS_FOLDER.test(`/${path}`) && signsOfRelease(text) === 3) return true;
  const below = ASSET.exec(path)?.[1];
  if (below === undefined) return false;
  if (OTHERS_FOLDER.test(below) || RELEASE_FOLDER.test(below) || BUNDLER.test(text)) return true;
  const hasMinifiedTwin = exists(path.replace(/\.m?js$/i, ".min$&"));
  return signsOfRelease(text) + Number(SHARED_FOLDER.test(below)) + Number(hasMinifiedTwin) >= 3;
}
