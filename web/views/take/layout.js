// How a worksheet's pages look.

import { checkbox, el, field, row, select, tick } from "../../dom.js";
import { choicesFold, remember } from "../../forms.js";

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
  remember("layout", { title, paper, perPage, rules, nameLine, levels, sort });
  const { element } = choicesFold(
    "Title and layout",
    () => [
      title.value.trim() && `“${title.value.trim()}”`,
      paper.selectedOptions[0].text,
      perPage.value && `${perPage.value} to a page`,
      rules.checked && "Rules",
      nameLine.checked && "Name line",
      !levels.checked && "No levels",
      sort.checked && "Sorted by level",
    ],
    field("Title", title),
    row(field("Paper", paper), field("To a page", perPage)),
    tick("Print the rules", rules),
    tick("A line for a name and date", nameLine),
    tick("Show each puzzle's level", levels),
    tick("Easiest first", sort),
  );
  return {
    element,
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
