// How a worksheet's pages look.

import { checkbox, el, field, fold, row, select, tick } from "../../dom.js";

/** @type {[string, string][]} */
const PAPERS = [
  ["a4", "A4"],
  ["letter", "Letter"],
  ["6x9", "6×9 in book"],
];
const PER_PAGE = ["", "1", "2", "4", "6"];

export function createLayout() {
  const title = el("input", { placeholder: "Optional", maxlength: 200 });
  const paper = select(PAPERS, /-(US|CA)$/.test(navigator.language) ? "letter" : "a4");
  const perPage = select(
    PER_PAGE.map((each) => [each, each || "Automatic"]),
    "",
  );
  const [rules, nameLine, levels, sort] = [false, false, true, false].map((on) => checkbox(on));
  return {
    element: fold(
      "Title and layout",
      field("Title", title),
      row(field("Paper", paper), field("To a page", perPage)),
      tick("Print the rules", rules),
      tick("A line for a name and date", nameLine),
      tick("Show each puzzle's level", levels),
      tick("Easiest first", sort),
    ),
    /** The fields of the `print` call. */
    fields: () => ({
      title: title.value.trim() || undefined,
      paper: paper.value,
      per_page: Number(perPage.value) || undefined,
      rules: rules.checked,
      name_line: nameLine.checked,
      no_levels: !levels.checked,
      sort: sort.checked,
    }),
  };
}
