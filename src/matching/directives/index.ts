/*
 * Comments that switch lists off: ours in `directives`, other tools' in `tool-comments`.
 *
 * `silence` and `tool-silence` tell what is off at a place. `blame` names the comment behind that,
 * and `unused` finds those that silence nothing.
 */
export {};
