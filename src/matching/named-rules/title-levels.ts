const ADORNMENT = /^([!-/:-@[-`{-~])\1+$/;

/** The levels of reStructuredText's titles, which depend on the order in which styles appear. */
export class TitleLevels {
  /** By the offset at which the title's line starts. */
  private readonly levels = new Map<number, number>();

  constructor(private readonly text: string) {
    const styles: string[] = [];
    const lines = text.split("\n");
    let start = 0;
    lines.forEach((line, index) => {
      const [over, under] = [lines[index - 1], lines[index + 1]].map((one = "") => one.trimEnd());
      const title = line.trim();
      const isUnderlined = ADORNMENT.test(under) && under.length >= Math.min(title.length, 4);
      if (title !== "" && isUnderlined && !ADORNMENT.test(title)) {
        const style = under[0] + (over === under ? "over" : "");
        if (!styles.includes(style)) styles.push(style);
        this.levels.set(start, styles.indexOf(style) + 1);
      }
      start += line.length + 1;
    });
  }

  at(offset: number): number | undefined {
    return this.levels.get(this.text.lastIndexOf("\n", offset) + 1);
  }
}
