import * as vscode from "vscode";
import type { LiveText } from "../../matching/live/live-document";
import { isGlossaryHit, type SourcedHit } from "../../matching/model";
import { pause } from "../../base/time-slices";
import type { HitFilter } from "../../service/document";
import type { Model } from "../model/model";
import { Job } from "../support/job";
import { toSpan } from "../support/ranges";
import { DecorationLayer } from "./decoration-layer";
import { shadesOf } from "./shades";

/** About as many marks as a scroll bar has room for. */
const BANDS = 300;
const HITS_SAMPLED_PER_BAND = 12;
const DELAY = 250;

/** Marks hits in the scroll bar, once typing pauses. */
export function registerOverviewRuler(model: Model): vscode.Disposable {
  const layer = new DecorationLayer(({ color }) => [
    {
      overviewRulerColor: shadesOf(color).solid,
      overviewRulerLane: vscode.OverviewRulerLane.Center,
    },
  ]);
  const job = new Job(model.activity, async (signal) => {
    for (const editor of vscode.window.visibleTextEditors) {
      const checked = model.documents.get(editor.document);
      if (model.pause.isOn) layer.clear(editor);
      else if (checked?.live)
        layer.show(editor, checked, thinnedHits(editor.document, checked.live, checked.isKnown));
      else if (!checked || checked.isCurrent) layer.clear(editor);
      await pause();
      signal.throwIfAborted();
    }
  });
  return vscode.Disposable.from(
    layer,
    job,
    model.pause.onDidChange(() => job.restart()),
    model.documents.onDidChange(() => job.restart(DELAY)),
    vscode.window.onDidChangeVisibleTextEditors(() => job.restart()),
  );
}

/** One new hit of each colour in each band of lines. */
function thinnedHits(
  document: vscode.TextDocument,
  live: LiveText,
  isKnown: HitFilter,
): SourcedHit[] {
  const isNew = (hit: SourcedHit): boolean => !isKnown(hit) && !isGlossaryHit(hit);
  if (live.count <= BANDS) return live.sourcedHits().filter(isNew);
  const hits: SourcedHit[] = [];
  const lines = Math.ceil(document.lineCount / BANDS);
  for (let line = 0; line < document.lineCount; line += lines) {
    const band = toSpan(document, new vscode.Range(line, 0, line + lines, 0));
    // A long line may wrap over many bands.
    const step = Math.ceil(live.length / BANDS) * 2;
    for (let start = band.start; start < band.end; start += step) {
      const sample = live.sourcedHits(
        start,
        Math.min(band.end, start + step),
        HITS_SAMPLED_PER_BAND,
      );
      hits.push(
        ...new Map(sample.filter(isNew).map((hit) => [hit.entry.color ?? hit.list, hit])).values(),
      );
    }
  }
  return hits;
}
