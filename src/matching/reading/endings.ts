import { setOf } from "../text/word-sets";

/** These tell a file from a domain, and count in any case and length. Others count as well. */
export const FILE_EXTENSIONS = setOf(`
  adoc asciidoc astro bash bat bin bmp bz2 c cfg cjs class cmake cmd conf config cpp crt cs csproj
  css csv dart dat deb diff dll doc docx env erb exe gemspec gif go gradle graphql gz h hpp htm
  html ico ini ipynb jar java jpeg jpg js json json5 jsonc jsonl jsx kt less lock log lua markdown
  md mdx mjs mp3 mp4 parquet patch pdf pem php png properties proto ps1 py pyc pyi rb rst sass
  scala scss service sql sqlite svelte svg swift tar tex tgz tmpl toml ts tsv tsx txt vue wasm wav
  webp whl xhtml xls xlsx xml xsl yaml yml zip
`);

/** The common ones with more than two letters, and those that are reserved for examples. */
export const TOP_LEVEL_DOMAINS = setOf(`
  app biz blog cloud com dev edu example gov info internal invalid local localhost mil net online
  org site tech test xyz ai co de eu fr io jp uk
`);

/** After a full stop, these show a missing space and not a name. */
export const SENTENCE_WORDS = setOf(`
  also and are because but however not that the then there these they this was we when which you
`);

/** Folders that are no words, so that `src/list` is a path and `black/white` is not. */
export const FOLDER_NAMES = setOf(`
  bin cmd conf contrib debian DEBIAN deps dist doc docs etc examples heads home lib libs opt
  origin packages pkg proc refs sbin scripts share site-packages src tests tmp tools upstream usr
  util utils var vendor
`);

/** These are words too, and show a path only among three names or more. */
export const INNER_FOLDERS = setOf(`
  api app assets components config include models modules plugins public static templates
`);
