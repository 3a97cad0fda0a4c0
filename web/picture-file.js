// Telling a picture from a puzzle's text.

/** Some systems give no type for these. */
const ENDINGS = /\.(png|jpe?g|webp|gif|hei[cf]|avif|pdf)$/i;

/** @param {File} file */
export const isPicture = ({ type, name }) =>
  type.startsWith("image/") || type === "application/pdf" || ENDINGS.test(name);

/** @param {ClipboardEvent} event */
export function pastedPicture({ clipboardData }) {
  // Cells from a spreadsheet come as lines of text, with a picture of themselves.
  if (!clipboardData || clipboardData.getData("text").trim().includes("\n")) return undefined;
  return [...clipboardData.files].find(isPicture);
}
