const NAME = String.raw`[\w$.]+`;

const CODE_LINE = new RegExp(
  [
    String.raw`^(?:[$%]|>>>|\.\.\.|PS>) \S`,
    String.raw`^(?:sudo|npm|npx|yarn|pnpm|pip3?|apt(?:-get)?|brew|git|docker|kubectl|cargo|gem|curl|wget|mkdir|chmod|cd|rm|cp|mv|echo) [^.,]*$`,
    String.raw`^(?:import|export|from|use|using|package|require|#?include|#?define|#?ifn?def)\b.*(?:[;"'{}*<]|\bimport\b)`,
    String.raw`^(?:import|package|use|using|export|return|throw|raise|yield|await|del|delete|goto|unset|source|#define|#undef|#ifn?def|namespace|class|struct|interface|enum|module|def|fn|func|function|var|let|const|local)(?: new| default)? ${NAME}(?: as \w+)?:?$`,
    String.raw`^(?:var|let|const|local|val|final|static|export|set|def|fn|func|function|class|type) [\w$ ,{}[\]]{1,80}(?:[=({]|: \w+ =)`,
    String.raw`^(?:[\w$.<>[\]*&]+ ){0,2}[\w$.[\]"'*&-]+ ?(?:[-+*/|&:?]?=|<-)(?!=) ?\S*(?: \S+){0,3}$`,
    String.raw`^(?:\} ?)?(?:if|else if|elif|for|foreach|while|switch|catch|with) ?\(.*\) ?[{:;]?$`,
    String.raw`^(?:if|elif|while|for|with|except) (?!.*\b(?:the|an?) (?!in |is ))(?:\S+ ){0,4}\S+:$(?<=(?:\b(?:in|not|is|as|and|or)\b|[=<>.(]).*|^\w+ \w+:)`,
    String.raw`^(?:(?:await|return|new) )?${NAME}\(.*(?:[(,{]|\)[;,]?)$`,
    String.raw`(?:[{}]|[)\]'"\d];|=>)$(?<!\{@.*\})`,
    String.raw`^(?:\S+ ){0,2}\S+;$`,
    String.raw`^(?:select (?:\S+,? ){1,6}from|insert into|delete from|(?:drop|create|alter) table) (?!the |an? )\S+(?: where .*)?$`,
    String.raw`^(?:SELECT|INSERT|UPDATE|DELETE|CREATE|DROP|ALTER|FROM|WHERE|JOIN|RUN|COPY|ENV) `,
    String.raw`^["']?[a-z_][\w.-]*["']?:(?: +(?:[[{"'].*|\S+))?$`,
    // A rule of a grammar, or a parameter and its type
    String.raw`^[a-z_]\w* : \S+(?: \S+){0,3}$`,
  ].join("|"),
);

/** Whether a line of a comment or of plain text is code, a command or a setting. */
export function isCodeLine(line: string): boolean {
  return CODE_LINE.test(line.trim());
}
