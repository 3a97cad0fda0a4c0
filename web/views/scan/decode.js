// Decoding a picture in the browser: to convert it for the engine, or to show it.

import { el } from "../../dom.js";

/** Safari on a phone has no canvas larger than this square. */
const LONGEST_SIDE_PX = 4096;
const QUALITY = 0.92;

/** Nothing, if the browser cannot decode it either. @param {Blob} file @returns {Promise<Blob | null>} */
export async function asJpeg(file) {
  const image = el("img", { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(image.naturalWidth, image.naturalHeight));
    const width = Math.ceil(image.naturalWidth * scale);
    const height = Math.ceil(image.naturalHeight * scale);
    const canvas = el("canvas", { width, height });
    const pen = canvas.getContext("2d");
    if (!pen) return null;
    // A JPEG would turn what is transparent black.
    pen.fillStyle = "white";
    pen.fillRect(0, 0, width, height);
    pen.imageSmoothingQuality = "high";
    pen.drawImage(image, 0, 0, width, height);
    return await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", QUALITY));
  } catch {
    return null;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Its size is in pixels after any EXIF orientation, as the engine's corners are.
 * @param {Blob} file */
export async function previewOf(file) {
  // Back may lead to the picture at any time, so its address is never revoked.
  const picture = URL.createObjectURL(file);
  const image = el("img", { src: picture });
  await image.decode().catch((cause) => {
    throw new Error("This browser cannot show the picture.", { cause });
  });
  return { picture, width: image.naturalWidth, height: image.naturalHeight, page: 1 };
}
