//! Damaged parts that the interpreter would leave out without a word.

use hayro_interpret::hayro_syntax::Pdf;
use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::content::ops::TypedInstruction;
use hayro_interpret::hayro_syntax::object::dict::keys::{
    BBOX, CONTENTS, COUNT, HEIGHT, PAGES, RESOURCES, WIDTH,
};
use hayro_interpret::hayro_syntax::object::{Array, Dict, ObjectIdentifier, Stream};
use hayro_interpret::hayro_syntax::page::{Page, Resources};
use rustc_hash::FxHashSet;

/// Packing nothing takes fewer bytes than this.
const EMPTY_STREAM_BYTES: usize = 40;
const DEEPEST_FORM: usize = 16;

/// How many more pages the file claims than could be found.
pub(super) fn lost_pages(pdf: &Pdf) -> usize {
    let root = pdf.xref().get::<Dict>(pdf.xref().root_id());
    let claimed = root.and_then(|root| root.get::<Dict>(PAGES)?.get::<usize>(COUNT));
    claimed.unwrap_or(0).saturating_sub(pdf.pages().len())
}

/// Whether some of the page's instructions, or a picture or form that they name, cannot be read.
pub(super) fn has_lost_drawing(page: &Page) -> bool {
    let is_unread = match page.raw().get::<Array>(CONTENTS) {
        Some(parts) => {
            parts.iter::<Stream>().filter_map(|it| unpacked(&it)).count() < parts.raw_iter().count()
        }
        None if page.page_stream().is_some_and(|content| !content.is_empty()) => false,
        None => {
            page.raw().get_ref(CONTENTS).is_some()
                && page.raw().get(CONTENTS).and_then(|stream| unpacked(&stream)).is_none()
        }
    };
    let content = page.page_stream().unwrap_or_default();
    is_unread || names_lost_object(content, page.resources(), &mut FxHashSet::default(), 0)
}

fn unpacked(stream: &Stream) -> Option<Vec<u8>> {
    let is_whole =
        |data: &Vec<u8>| !data.is_empty() || stream.raw_data().len() < EMPTY_STREAM_BYTES;
    Some(stream.decoded_data().ok()?.into_owned()).filter(is_whole)
}

fn names_lost_object(
    content: &[u8],
    resources: &Resources,
    seen: &mut FxHashSet<ObjectIdentifier>,
    depth: usize,
) -> bool {
    if depth == DEEPEST_FORM || memchr::memmem::find(content, b"Do").is_none() {
        return false;
    }
    let mut instructions = TypedIter::new(content);
    while let Some(instruction) = instructions.next() {
        let TypedInstruction::XObject(name) = instruction else { continue };
        let Some(object) = resources.get_x_object(name.0) else { return true };
        let about = object.dict();
        let is_lost = match about.contains_key(BBOX) {
            _ if !seen.insert(object.obj_id()) => false,
            true => unpacked(&object).is_none_or(|form| {
                let own = about.get(RESOURCES).map(Resources::new);
                names_lost_object(&form, own.as_ref().unwrap_or(resources), seen, depth + 1)
            }),
            false => [WIDTH, HEIGHT].iter().any(|side| about.get::<u32>(side).is_none()),
        };
        if is_lost {
            return true;
        }
    }
    false
}
